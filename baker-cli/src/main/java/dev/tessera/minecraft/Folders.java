package dev.tessera.minecraft;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Looks into folders that need not exist. */
final class Folders {
    private Folders() {}

    /** Sorted; empty if the folder cannot be read. */
    static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
