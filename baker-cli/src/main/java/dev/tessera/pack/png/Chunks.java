package dev.tessera.pack.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Walks a PNG's chunks; as a stream, it is the content of its IDAT chunks. Like the game, it ignores checksums. */
final class Chunks extends InputStream {
    private static final int MAX_MEGABYTES = 128;
    private static final int FRAMING = 12;

    private final DataInputStream in;
    private String type = "";
    private int left;
    private long total;

    Chunks(InputStream file) throws IOException {
        in = new DataInputStream(new BufferedInputStream(file, 1024));
        String start = new String(in.readNBytes(8), ISO_8859_1);
        if (!start.equals("\211PNG\r\n\032\n")) {
            throw new IOException(notPng(start));
        }
    }

    private static String notPng(String start) {
        if (start.isEmpty()) {
            return "the file is empty";
        } else if (start.startsWith("\377\330")) {
            return "a JPEG image under a .png name; export it as PNG";
        } else if (start.startsWith("version ")) {
            return "a Git LFS pointer, not the image; run git lfs pull";
        }
        return "not a PNG image; export it as PNG";
    }

    /** Moves to the next chunk and returns its type. */
    String next() throws IOException {
        if (!type.isEmpty()) {
            in.skipNBytes(left + 4L);
        }
        left = in.readInt();
        total += Integer.toUnsignedLong(left) + FRAMING;
        if (total > MAX_MEGABYTES << 20) {
            throw new IOException("damaged, or larger than the limit of " + MAX_MEGABYTES + " MB for a PNG file");
        }
        type = new String(bytes(4), ISO_8859_1);
        return type;
    }

    /** The current chunk's content, cut to the given length. */
    byte[] content(int most) throws IOException {
        byte[] content = bytes(Math.min(left, most));
        left -= content.length;
        return content;
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (left == 0 || !type.equals("IDAT")) {
            if (type.equals("IEND")) {
                return -1;
            }
            next();
        }
        int count = in.read(buffer, offset, Math.min(length, left));
        if (count < 0) {
            throw new EOFException();
        }
        left -= count;
        return count;
    }
}
