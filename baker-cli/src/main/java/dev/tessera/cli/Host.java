package dev.tessera.cli;

import dev.tessera.io.Printable;
import java.io.PrintWriter;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.Map;

/**
 * The computer that a command runs on. Commands take it in their constructors, so tests can run them on another.
 *
 * @param out for results
 * @param err for progress and warnings
 * @param terminal whether a person is watching, so that progress may redraw a line
 * @param osName as in the {@code os.name} property
 * @param home the user's home folder, on the file system that every path is taken from
 */
public record Host(
        PrintWriter out, PrintWriter err, boolean terminal, Map<String, String> environment, String osName, Path home) {
    FileSystem fileSystem() {
        return home.getFileSystem();
    }

    /** Prints one line of results. */
    void print(String line) {
        out.print(Printable.line(line) + "\n");
        out.flush();
    }

    /** Prints one line of progress. */
    void note(String line) {
        err.print(Printable.line(line) + "\n");
        err.flush();
    }

    void warn(String line) {
        note("warning: " + line);
    }
}
