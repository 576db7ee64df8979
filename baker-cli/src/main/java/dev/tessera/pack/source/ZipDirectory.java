package dev.tessera.pack.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The size of a zip's table of contents, learned from its end before a zip reader loads the whole table. */
record ZipDirectory(long entries, long bytes) {
    private static final int END = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int END64 = 0x06064b50;
    private static final int END64_AND_LOCATOR_LENGTH = 56 + 20;
    private static final int BYTES_PER_ENTRY = 200;

    static Optional<ZipDirectory> find(Path file) throws IOException {
        ByteBuffer tail;
        long size;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            size = channel.size();
            int length = (int) Math.min(size, 0xFFFF + END_LENGTH + END64_AND_LOCATOR_LENGTH);
            tail = ByteBuffer.wrap(
                    Channels.newInputStream(channel.position(size - length)).readNBytes(length));
        }
        tail.order(ByteOrder.LITTLE_ENDIAN);
        for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) == END) {
                int wide = at - END64_AND_LOCATOR_LENGTH;
                ZipDirectory found = wide >= 0 && tail.getInt(wide) == END64
                        ? new ZipDirectory(tail.getLong(wide + 32), tail.getLong(wide + 40))
                        : new ZipDirectory(tail.getChar(at + 10), Integer.toUnsignedLong(tail.getInt(at + 12)));
                if (found.entries >= 0 && found.bytes >= 0 && found.bytes <= size) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    void checkLimit(int most) throws IOException {
        if (entries > most) {
            throw Archives.tooMany(most);
        } else if (bytes > (long) most * BYTES_PER_ENTRY) {
            throw new IOException("its list of files is over the limit of " + most * BYTES_PER_ENTRY / 1_000_000
                    + " MB; give only the pack itself");
        }
    }
}
