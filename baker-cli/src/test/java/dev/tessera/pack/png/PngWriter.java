package dev.tessera.pack.png;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes any kind of PNG from raw samples, with row filters and IDAT lengths chosen at random. */
public final class PngWriter {
    /** The interlace pass of each pixel in a tile of 8 by 8. */
    private static final String ADAM7 =
            "16462646" + "77777777" + "56565656" + "77777777" + "36463646" + "77777777" + "56565656" + "77777777";

    /** The samples of one pixel. */
    public interface Samples {
        int[] at(int x, int y);
    }

    private final Random random = new Random(1);
    private final ByteArrayOutputStream extras = new ByteArrayOutputStream();
    private final int colourType;
    private final int depth;
    private boolean interlaced;
    private boolean badChecksums;

    public PngWriter(int colourType, int depth) {
        this.colourType = colourType;
        this.depth = depth;
    }

    /** An RGBA file of the image. */
    public byte[] write(Image image) {
        int scale = depth == 16 ? 257 : 1;
        return write(
                image.width(),
                image.height(),
                (x, y) -> IntStream.of(16, 8, 0, 24)
                        .map(shift -> ((image.argb(x, y) >>> shift) & 0xFF) * scale)
                        .toArray());
    }

    public byte[] write(int width, int height, Samples samples) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        for (char pass : (interlaced ? "1234567" : "0").toCharArray()) {
            byte[] above = null;
            for (int y = 0; y < height; y++) {
                List<int[]> pixels = new ArrayList<>();
                for (int x = 0; x < width; x++) {
                    if (!interlaced || ADAM7.charAt(y % 8 * 8 + x % 8) == pass) {
                        pixels.add(samples.at(x, y));
                    }
                }
                if (!pixels.isEmpty()) {
                    byte[] row = pack(pixels);
                    filter(row, above == null ? new byte[row.length] : above, pixels.get(0).length, rows);
                    above = row;
                }
            }
        }
        return wrap(width, height, rows.toByteArray());
    }

    public PngWriter interlaced(boolean on) {
        interlaced = on;
        return this;
    }

    public PngWriter withBadChecksums() {
        badChecksums = true;
        return this;
    }

    public PngWriter with(String type, byte[] content) {
        chunk(extras, type, content);
        return this;
    }

    /** A file around rows that are filtered already, and need not match the size. */
    public byte[] wrap(int width, int height, byte[] rows) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] data = packed.toByteArray();
        data[data.length - 1] ^= (byte) (badChecksums ? 1 : 0);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10});
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        header.put(new byte[] {(byte) depth, (byte) colourType, 0, 0, (byte) (interlaced ? 1 : 0)});
        chunk(file, "IHDR", header.array());
        file.writeBytes(extras.toByteArray());
        int start = 0;
        while (start < data.length) {
            int end = Math.min(data.length, start + random.nextInt(300));
            chunk(file, "IDAT", Arrays.copyOfRange(data, start, end));
            start = end;
        }
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private byte[] pack(List<int[]> pixels) {
        byte[] row = new byte[(pixels.size() * pixels.get(0).length * depth + 7) / 8];
        int position = 0;
        for (int[] pixel : pixels) {
            for (int sample : pixel) {
                for (int bit = depth - 1; bit >= 0; bit--, position++) {
                    row[position / 8] |= (byte) (((sample >> bit) & 1) << (7 - position % 8));
                }
            }
        }
        return row;
    }

    private void filter(byte[] row, byte[] above, int channels, ByteArrayOutputStream out) {
        int back = (channels * depth + 7) / 8;
        int type = random.nextInt(5);
        out.write(type);
        for (int i = 0; i < row.length; i++) {
            int a = i < back ? 0 : row[i - back] & 0xFF;
            int b = above[i] & 0xFF;
            int c = i < back ? 0 : above[i - back] & 0xFF;
            int nearest = a;
            for (int other : new int[] {b, c}) {
                nearest = Math.abs(a + b - c - other) < Math.abs(a + b - c - nearest) ? other : nearest;
            }
            out.write(row[i] - new int[] {0, a, b, (a + b) / 2, nearest}[type]);
        }
    }

    private void chunk(ByteArrayOutputStream out, String type, byte[] content) {
        ByteBuffer chunk = ByteBuffer.allocate(content.length + 12);
        chunk.putInt(content.length).put(type.getBytes(US_ASCII)).put(content);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, content.length + 4);
        out.writeBytes(chunk.putInt(badChecksums ? 0 : (int) crc.getValue()).array());
    }
}
