package dev.tessera.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets one writer at a time into a folder, among threads and processes. The system drops the lock when its holder dies.
 * Where locks do not work, as on some network shares, everyone is let in.
 */
public final class FolderLock implements Closeable {
    private static final String NAME = ".tessera.lock";
    private static final long PAUSE = 20;

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Creates the folder if need be, and waits for it.
     *
     * @param onWait runs once, if someone else has the folder
     */
    public static FolderLock take(Path folder, Runnable onWait) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path file = folder.resolve(NAME);
        // The mark would be written into the link's target.
        if (Files.isSymbolicLink(file)) {
            Files.deleteIfExists(file);
        }
        boolean waited = false;
        while (true) {
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            boolean held = false;
            try {
                while (!tryLock(channel)) {
                    if (!waited) {
                        onWait.run();
                    }
                    waited = true;
                    pause();
                }
                held = channel.size() == 0 || hasContent(file);
                if (held) {
                    return new FolderLock(file, channel);
                }
            } finally {
                if (!held) {
                    channel.close();
                }
            }
        }
    }

    /** Removes the lock's file, and then marks it, so that whoever waits on it opens a new one. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            // On a full disk the mark cannot be written. The work that the lock guarded is done all the same.
        }
    }

    /** A marked file has no name any more, so content under the name is someone's stray text and no mark. */
    private static boolean hasContent(Path file) throws IOException {
        try {
            return Files.size(file) > 0;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(PAUSE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for another Tessera command");
        }
    }
}
