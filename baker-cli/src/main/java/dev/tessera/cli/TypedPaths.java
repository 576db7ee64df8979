package dev.tessera.cli;

import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Refuses the paths that Java would silently take for another one. */
final class TypedPaths {
    static final String UNREADABLE =
            "has letters that Java cannot read in this locale." + " Set LC_ALL=C.UTF-8, or use a path in plain ASCII";

    private static final char REPLACEMENT = 0xFFFD;

    private TypedPaths() {}

    /** Whether Java lost some of its bytes, as it does to all beyond ASCII in the C locale. */
    static boolean isGarbled(String path) {
        return path.indexOf(REPLACEMENT) >= 0;
    }

    static Path parse(String text, FileSystem fileSystem) {
        if (text.isEmpty()) {
            // Most often a shell variable that is not set.
            throw new TypeConversionException("the path is empty; write . for the current folder");
        } else if (isGarbled(text)) {
            throw new TypeConversionException(text + " " + UNREADABLE);
        }
        try {
            return fileSystem.getPath(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(text + " is not a path on this system: " + e.getReason());
        }
    }
}
