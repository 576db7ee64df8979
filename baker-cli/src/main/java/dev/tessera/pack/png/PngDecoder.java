package dev.tessera.pack.png;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Decodes every colour type, bit depth and interlacing. It streams, so a long animation strip costs the memory of one
 * frame. ImageIO would load AWT on every run, and treats grey images and tRNS differently from one JDK to the next.
 */
public final class PngDecoder {
    /** The longest side of what is kept. */
    public static final int MAX_SIDE = 2048;

    /** The most pixels in a file, with all its frames. */
    public static final int MAX_PIXELS = 1 << 26;

    private static final int MAX_WIDTH = 1 << 17;

    /** Chooses the part to keep once the size is known. */
    @FunctionalInterface
    public interface Crop {
        Region of(int width, int height);
    }

    private record Pass(int x, int y, int stepX, int stepY) {}

    private static final Pass[] PLAIN = {new Pass(0, 0, 1, 1)};
    private static final Pass[] ADAM7 = {
        new Pass(0, 0, 8, 8),
        new Pass(4, 0, 8, 8),
        new Pass(0, 4, 4, 8),
        new Pass(2, 0, 4, 4),
        new Pass(0, 2, 2, 4),
        new Pass(1, 0, 2, 2),
        new Pass(0, 1, 1, 2)
    };

    private final Chunks chunks;
    private final int width;
    private final int height;
    private final Pass[] passes;
    private final PixelFormat format;

    /** The whole image. The exception's message is a cause to show after the file's name. */
    public static Image decode(byte[] png) throws IOException {
        return decode(new ByteArrayInputStream(png), (width, height) -> new Region(0, 0, width, height));
    }

    /** A part of the image. The stream stays open. */
    public static Image decode(InputStream png, Crop crop) throws IOException {
        try {
            PngDecoder decoder = new PngDecoder(png);
            return decoder.read(crop.of(decoder.width, decoder.height));
        } catch (EOFException e) {
            throw new IOException("damaged PNG: it ends too early", e);
        } catch (ZipException e) {
            throw new IOException("damaged PNG: " + e.getMessage(), e);
        }
    }

    private PngDecoder(InputStream png) throws IOException {
        chunks = new Chunks(png);
        ByteBuffer header = ByteBuffer.wrap(chunks.next().equals("IHDR") ? chunks.content(13) : new byte[0]);
        if (header.limit() < 13 || header.getInt(0) < 1 || header.getInt(4) < 1 || (header.get(12) & ~1) != 0) {
            throw new IOException("damaged PNG: its header is not valid");
        }
        width = header.getInt(0);
        height = header.getInt(4);
        if (width > MAX_WIDTH || (long) width * height > MAX_PIXELS) {
            throw new IOException(width + "x" + height + " pixels is over the limit of " + (MAX_PIXELS >> 20)
                    + " megapixels, " + MAX_WIDTH + " in a row; scale it down");
        }
        passes = header.get(12) == 0 ? PLAIN : ADAM7;
        byte[] palette = new byte[0];
        byte[] transparency = new byte[0];
        for (String type = chunks.next(); !type.equals("IDAT"); type = chunks.next()) {
            if (type.equals("PLTE")) {
                palette = chunks.content(768);
            } else if (type.equals("tRNS")) {
                transparency = chunks.content(256);
            }
        }
        format = new PixelFormat(header.get(9), header.get(8), palette, transparency);
    }

    private Image read(Region kept) throws IOException {
        if (kept.width() > MAX_SIDE || kept.height() > MAX_SIDE) {
            throw new IOException(kept.width() + "x" + kept.height() + " pixels is over the limit of " + MAX_SIDE
                    + " a side; scale it down");
        }
        int[] argb = new int[kept.width() * kept.height()];
        // Without its two header bytes the data inflates raw, which leaves its checksum unread.
        chunks.skipNBytes(2);
        Inflater inflater = new Inflater(true);
        try {
            InputStream rows = new BufferedInputStream(new InflaterInputStream(chunks, inflater, 2048), 2048);
            for (int i = 0; i < passes.length; i++) {
                read(rows, passes[i], i == passes.length - 1 ? kept.y() + kept.height() : height, kept, argb);
            }
        } finally {
            inflater.end();
        }
        return new Image(kept.width(), argb);
    }

    private void read(InputStream rows, Pass pass, int endY, Region kept, int[] argb) throws IOException {
        int count = (width - pass.x() + pass.stepX() - 1) / pass.stepX();
        Scanlines lines = new Scanlines(rows, count, format.bitsPerPixel());
        for (int y = pass.y(); count > 0 && y < endY; y += pass.stepY()) {
            byte[] row = lines.next();
            int v = y - kept.y();
            for (int i = 0; v >= 0 && v < kept.height() && i < count; i++) {
                int u = pass.x() + i * pass.stepX() - kept.x();
                if (u >= 0 && u < kept.width()) {
                    argb[v * kept.width() + u] = format.argb(row, i);
                }
            }
        }
    }
}
