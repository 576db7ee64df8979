package dev.tessera.pack.png;

import java.io.IOException;
import java.util.Arrays;

/** Turns a row's samples into ARGB as the game's stb_image does: no gamma, and the high byte of 16 bits. */
final class PixelFormat {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGBA = 6;
    private static final int OPAQUE = 0xFF000000;

    private final int type;
    private final int depth;
    private final int channels;
    private final int[] palette;
    /** The samples of the colour that tRNS makes transparent, 16 bits each, or -1. */
    private final long key;

    PixelFormat(int type, int depth, byte[] plte, byte[] trns) throws IOException {
        this.type = type;
        this.depth = depth;
        channels = switch (type) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case RGB -> 3;
            case RGBA -> 4;
            default -> throw new IOException("damaged PNG: there is no colour type " + type);
        };
        if (Integer.bitCount(depth) != 1 || depth > (type == INDEXED ? 8 : 16) || (depth < 8 && channels > 1)) {
            throw new IOException("damaged PNG: colour type " + type + " cannot have " + depth + " bits");
        } else if (type == INDEXED && plte.length < 3) {
            throw new IOException("damaged PNG: its palette is missing");
        }
        palette = type == INDEXED ? palette(plte, trns) : new int[0];
        key = (type == GREY || type == RGB) && trns.length >= 2 * channels ? key(trns) : -1;
    }

    private static int[] palette(byte[] plte, byte[] trns) {
        int[] palette = new int[256];
        Arrays.fill(palette, OPAQUE);
        for (int i = 0; i < plte.length / 3; i++) {
            palette[i] = (i < trns.length ? trns[i] << 24 : OPAQUE) | rgb(plte, 3 * i, 1);
        }
        return palette;
    }

    private long key(byte[] trns) {
        long samples = 0;
        for (int i = 0; i < channels; i++) {
            samples = (samples << 16) | (word(trns, i) & ((1 << depth) - 1));
        }
        return samples;
    }

    int bitsPerPixel() {
        return channels * depth;
    }

    int argb(byte[] row, int x) {
        int step = depth / 8;
        int at = x * channels * step;
        return switch (type) {
            case INDEXED -> palette[sample(row, x)];
            case RGBA -> (row[at + 3 * step] << 24) | rgb(row, at, step);
            case GREY_ALPHA -> (row[at + step] << 24) | rgb(row, at, 0);
            case RGB -> keyedAlpha(row, x) | rgb(row, at, step);
            default ->
                keyedAlpha(row, x) | (depth < 8 ? sample(row, x) * (0xFFFFFF / ((1 << depth) - 1)) : rgb(row, at, 0));
        };
    }

    private int keyedAlpha(byte[] row, int x) {
        if (key < 0) {
            return OPAQUE;
        }
        long samples = 0;
        for (int i = 0; i < channels; i++) {
            samples = (samples << 16) | sample(row, x * channels + i);
        }
        return samples == key ? 0 : OPAQUE;
    }

    private int sample(byte[] row, int index) {
        if (depth == 16) {
            return word(row, index);
        }
        int bit = index * depth;
        return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    }

    private static int word(byte[] bytes, int index) {
        return ((bytes[2 * index] & 0xFF) << 8) | (bytes[2 * index + 1] & 0xFF);
    }

    private static int rgb(byte[] bytes, int at, int step) {
        return ((bytes[at] & 0xFF) << 16) | ((bytes[at + step] & 0xFF) << 8) | (bytes[at + 2 * step] & 0xFF);
    }
}
