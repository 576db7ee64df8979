package dev.tessera.pack.source;

import dev.tessera.io.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** An unpacked pack. Names come from listing it, so letter case counts on Windows and macOS as it does in a zip. */
final class FolderSource implements Source {
    private final Path root;
    private final Consumer<String> warnings;
    /** Such a name may not lead back to its file: it can be in any code page, and the locale may be plain C. */
    private final Map<String, Path> beyondAscii = new ConcurrentHashMap<>();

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
        Path file = beyondAscii.get(name);
        return Files.newInputStream(file != null ? file : root.resolve(name));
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

        private void file(Path path, String name) {
            for (int i = 0; i < name.length(); i++) {
                if (name.charAt(i) > '~' || name.charAt(i) == '?') {
                    beyondAscii.put(name, path);
                    break;
                }
            }
            action.accept(name);
        }

        private void visit(Path path, String name) throws IOException {
            try {
                BasicFileAttributes is =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (is.isRegularFile()) {
                    file(path, name);
                } else if (!name.equals(".git")) {
                    // Resolving folders too catches Windows junctions, which do not count as symbolic links.
                    Path real = inside(path);
                    if (Files.isDirectory(real)) {
                        folder(real, name + "/");
                    } else if (Files.isRegularFile(real)) {
                        file(path, name);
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
