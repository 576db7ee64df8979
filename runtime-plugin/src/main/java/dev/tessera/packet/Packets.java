package dev.tessera.packet;

import java.nio.ByteBuffer;

/** Encoded packets to be sent together. Immutable, so that every viewer gets the same instance. */
public final class Packets {
    /** Reads one packet: its id and body, without a length. The array is shared and must not be changed. */
    @FunctionalInterface
    public interface Reader {
        void packet(byte[] bytes, int offset, int length);
    }

    private final byte[] frames;
    private final int size;
    private final int count;

    Packets(byte[] frames, int size, int count) {
        this.frames = frames;
        this.size = size;
        this.count = count;
    }

    /** How many packets there are, bundle delimiters included. */
    public int count() {
        return count;
    }

    /** How many bytes they take on a connection without compression, length prefixes included. */
    public int size() {
        return size;
    }

    /** Those bytes. */
    public ByteBuffer frames() {
        return ByteBuffer.wrap(frames, 0, size).asReadOnlyBuffer();
    }

    public void forEach(Reader reader) {
        int position = 0;
        while (position < size) {
            int length = 0;
            int shift = 0;
            byte next;
            do {
                next = frames[position++];
                length |= (next & 0x7F) << shift;
                shift += 7;
            } while (next < 0);
            reader.packet(frames, position, length);
            position += length;
        }
    }
}
