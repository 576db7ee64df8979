package dev.tessera.pack.png;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Undoes the row filters of one pass, holding two rows at a time. */
final class Scanlines {
    private final InputStream in;
    private final int step;
    private byte[] row;
    private byte[] above;

    Scanlines(InputStream in, int width, int bitsPerPixel) {
        this.in = in;
        step = Math.max(1, bitsPerPixel / 8);
        row = new byte[(width * bitsPerPixel + 7) / 8];
        above = new byte[row.length];
    }

    /** The next row, valid until the call after it. */
    byte[] next() throws IOException {
        byte[] spare = above;
        above = row;
        row = spare;
        int filter = in.read();
        if (in.readNBytes(row, 0, row.length) < row.length) {
            throw new EOFException();
        } else if (filter > 4) {
            throw new IOException("damaged PNG: there is no row filter " + filter);
        }
        for (int i = 0; filter != 0 && i < row.length; i++) {
            int left = i < step ? 0 : row[i - step] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted = switch (filter) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) >> 1;
                default -> paeth(left, up, i < step ? 0 : above[i - step] & 0xFF);
            };
            row[i] = (byte) (row[i] + predicted);
        }
        return row;
    }

    private static int paeth(int left, int up, int corner) {
        int toLeft = Math.abs(up - corner);
        int toUp = Math.abs(left - corner);
        int toCorner = Math.abs(left + up - 2 * corner);
        if (toLeft <= toUp && toLeft <= toCorner) {
            return left;
        }
        return toUp <= toCorner ? up : corner;
    }
}
