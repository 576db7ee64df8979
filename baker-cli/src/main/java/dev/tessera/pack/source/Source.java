package dev.tessera.pack.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The files of a folder or an archive. Any number of threads may read at once. */
public interface Source extends Closeable {
    /** The most files and folders in one source. */
    int MAX_ENTRIES = 250_000;

    /** Opens a folder, or an archive whatever its extension. */
    static Source open(Path path, Consumer<String> warnings) throws IOException {
        if (Files.isDirectory(path)) {
            return new FolderSource(path.toRealPath(), warnings);
        } else if (Files.isRegularFile(path)) {
            return Archives.open(path);
        }
        throw Files.exists(path) ? new IOException("not a file or a folder") : new NoSuchFileException(path.toString());
    }

    /** Gives every file's name as it is stored, which in an archive can be anything at all. */
    void forEachName(Consumer<String> action) throws IOException;

    /** Reads a file by a name that {@link #forEachName} gave. */
    InputStream read(String name) throws IOException;
}
