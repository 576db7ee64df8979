package dev.tessera.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.tessera.io.AtomicFiles;
import dev.tessera.io.Failures;
import dev.tessera.io.InputException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file that may hold a key. Those who could read it still can, and nobody else can at any moment. */
final class OperatorsFile {
    private OperatorsFile() {}

    /** @param file exists, and is no link */
    static void replace(Path file, byte[] content) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view == null) {
            AtomicFiles.write(file, content);
            return;
        }
        // Named as AtomicFiles names its own, so that the next run clears away what a kill leaves.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = file.resolveSibling("." + file.getFileName() + "." + unique + ".tmp");
        try {
            writePrivately(temporary, content);
            copyAccess(file, view.readAttributes(), temporary);
            Files.move(temporary, file, ATOMIC_MOVE);
        } catch (IOException e) {
            throw (IOException) new FileSystemException(file.toString(), null, Failures.reason(e)).initCause(e);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void writePrivately(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file,
                Set.of(CREATE_NEW, WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
            Channels.newOutputStream(channel).write(content);
            channel.force(true);
        }
    }

    private static void copyAccess(Path file, PosixFileAttributes before, Path temporary) throws IOException {
        Ownership.give(temporary, before);
        PosixFileAttributeView view =
                Files.getFileAttributeView(temporary, PosixFileAttributeView.class, NOFOLLOW_LINKS);
        Set<PosixFilePermission> mode = before.permissions();
        boolean groupMatters =
                mode.contains(PosixFilePermission.GROUP_READ) && !mode.contains(PosixFilePermission.OTHERS_READ);
        if (groupMatters && !view.readAttributes().group().equals(before.group())) {
            throw new InputException(file + " is unchanged, as it would lose its group "
                    + before.group().getName() + ". Install again as root, or as a member of that group.");
        }
        view.setPermissions(mode);
    }
}
