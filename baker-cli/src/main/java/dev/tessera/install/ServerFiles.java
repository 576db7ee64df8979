package dev.tessera.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.tessera.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes whole files into a server, and gives them to its owner. */
final class ServerFiles {
    private final Ownership ownership;

    ServerFiles(Ownership ownership) {
        this.ownership = ownership;
    }

    static boolean isCopy(Path original, Path file) throws IOException {
        return Files.isRegularFile(file) && Files.mismatch(original, file) < 0;
    }

    /** The first free name of a numbered series, or the last one taken if a cut-off run left this content there. */
    static Path nameToKeep(byte[] content, Path stem, String ending) throws IOException {
        Path free = stem.resolveSibling(stem.getFileName() + ending);
        Path last = free;
        for (int n = 2; Files.exists(free, NOFOLLOW_LINKS); n++) {
            last = free;
            free = stem.resolveSibling(String.valueOf(stem.getFileName()) + n + ending);
        }
        return Files.isRegularFile(last, NOFOLLOW_LINKS) && Arrays.equals(Files.readAllBytes(last), content)
                ? last
                : free;
    }

    void copy(Path from, Path to) throws IOException {
        write(to, Files.readAllBytes(from));
    }

    /** A link of that name is replaced: what it leads to is not ours to overwrite. */
    void write(Path file, byte[] content) throws IOException {
        createFolder(file.resolveSibling(""));
        deleteHalfWritten(file);
        AtomicFiles.write(file, content);
        ownership.handOver(file);
    }

    /** For the operator's own file: a link stays a link, and the file keeps its owner, group and mode. */
    void edit(Path file, byte[] content) throws IOException {
        if (Files.exists(file)) {
            Path real = file.toRealPath();
            deleteHalfWritten(real);
            OperatorsFile.replace(real, content);
        } else {
            write(file, content);
        }
    }

    /** Without the wait for the disk; the next install checks it. */
    void writeOneOfMany(Path file, byte[] content) throws IOException {
        createFolder(file.resolveSibling(""));
        AtomicFiles.writeUnsynced(file, content);
        ownership.handOver(file);
    }

    void createFolder(Path folder) throws IOException {
        Path whole = folder.toAbsolutePath().normalize();
        Path parent = whole.getParent();
        if (!Files.isDirectory(whole) && parent != null) {
            createFolder(parent);
            Files.createDirectories(whole);
            ownership.handOver(whole);
        }
    }

    private static void deleteHalfWritten(Path file) throws IOException {
        for (Path halfWritten : AtomicFiles.temporariesOf(file)) {
            Files.deleteIfExists(halfWritten);
        }
    }
}
