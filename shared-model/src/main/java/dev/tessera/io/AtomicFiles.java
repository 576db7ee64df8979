package dev.tessera.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces files whole: a reader, a crash or a full disk finds the old content or the new. */
public final class AtomicFiles {
    private static final Pattern TEMPORARY = Pattern.compile("\\..+\\.[0-9a-f]{1,16}\\.tmp");

    /** Writes a file's content. It must not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    /** Creates the folder if need be, and has the content on the disk before it takes the name. */
    public static void write(Path file, Content content) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        replace(file, content, true);
    }

    /** Skips the wait for the disk, for thousands of small files that can be checked and made again. */
    public static void writeUnsynced(Path file, byte[] bytes) throws IOException {
        replace(file, out -> out.write(bytes), false);
    }

    /** Whether this is what a killed write leaves behind. */
    public static boolean isTemporary(Path file) {
        return TEMPORARY.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** The half-written copies of one file: those of killed writes, and of any that is under way. */
    public static List<Path> temporariesOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return List.of();
        }
        String prefix = "." + file.getFileName() + ".";
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(other -> isTemporary(other)
                            && String.valueOf(other.getFileName()).startsWith(prefix))
                    .toList();
        }
    }

    private static void replace(Path file, Content content, boolean sync) throws IOException {
        // Not createTempFile: its owner-only permissions would lock out a server run by another user.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = file.resolveSibling("." + file.getFileName() + "." + unique + ".tmp");
        boolean moved = false;
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                if (sync) {
                    channel.force(true);
                }
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            moved = true;
        } catch (IOException e) {
            if (e instanceof FileSystemException other
                    && other.getFile() != null
                    && !other.getFile().endsWith(String.valueOf(temporary.getFileName()))) {
                // The content failed on a file of its own, and that is the one to put right.
                throw e;
            }
            // The cause names the temporary file, or none at all on a full disk.
            throw (IOException) new FileSystemException(file.toString(), null, Failures.reason(e)).initCause(e);
        } finally {
            if (!moved && Files.exists(temporary)) {
                Files.delete(temporary);
            }
        }
    }
}
