package dev.tessera.pack.source;

import dev.tessera.io.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** An unpacked pack. Names come from listing it, so letter case counts on Windows and macOS as it does in a zip. */
final class FolderSource implements Source {
    private final Path root;
    private final Consumer<String> warnings;

    /** The root must be a real path. */
    FolderSource(Path root, Consumer<String> warnings) {
        this.root = root;
        this.warnings = warnings;
    }

    @Override
    public void forEachName(Consumer<String> action) throws IOException {
        new Walk(action).folder(root, "");
    }

    @Override
    public InputStream read(String name) throws IOException {
        try {
            // Checked again because a stored name may not survive the platform's character set unchanged.
            return Files.newInputStream(inside(root.resolve(name)));
        } catch (InvalidPathException e) {
            throw new IOException("its folder's name does not fit this system's character set; rename it", e);
        }
    }

    private Path inside(Path path) throws IOException {
        Path real = path.toRealPath();
        if (!real.startsWith(root)) {
            throw new IOException("it links to a place outside the pack; copy the files in instead");
        }
        return real;
    }

    @Override
    public void close() {}

    private final class Walk {
        private final Consumer<String> action;
        private final Set<Path> ancestors = new HashSet<>();
        private int entries;

        Walk(Consumer<String> action) {
            this.action = action;
        }

        void folder(Path folder, String prefix) throws IOException {
            if (!ancestors.add(folder)) {
                return;
            }
            try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
                for (Path child : children) {
                    if (++entries > MAX_ENTRIES) {
                        throw Archives.tooMany(MAX_ENTRIES);
                    }
                    visit(child, prefix + child.getFileName());
                }
            } catch (DirectoryIteratorException e) {
                throw new IOException(e.getMessage(), e);
            } finally {
                ancestors.remove(folder);
            }
        }

        private void visit(Path path, String name) throws IOException {
            try {
                BasicFileAttributes is =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (is.isRegularFile()) {
                    action.accept(name);
                } else if (!name.equals(".git")) {
                    // Resolving folders too catches Windows junctions, which do not count as symbolic links.
                    Path real = inside(path);
                    if (Files.isDirectory(real)) {
                        folder(real, name + "/");
                    } else if (Files.isRegularFile(real)) {
                        action.accept(name);
                    }
                }
            } catch (IOException e) {
                if (entries > MAX_ENTRIES) {
                    throw e;
                }
                warnings.accept(name + " is ignored: " + Failures.reason(e));
            }
        }
    }
}
