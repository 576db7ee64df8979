package dev.tessera.upload;

import dev.tessera.skin.CanonicalPng;
import dev.tessera.skin.SkinImage;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Compares a PNG file with a skin by its pixels, whichever way the file is encoded. */
final class SkinPixels {
    private static final int SIZE = SkinImage.SIZE;

    private SkinPixels() {}

    /** The skin in its canonical encoding, if this file has its pixels. Colour under full transparency is ignored. */
    static Optional<byte[]> matching(byte[] png, String hash) {
        Predicate<byte[]> isSkin = bytes -> CanonicalPng.hash(bytes).equals(hash);
        return Optional.of(png)
                .filter(isSkin)
                .or(() ->
                        decode(png).map(argb -> CanonicalPng.encode(SIZE, argb)).filter(isSkin));
    }

    private static Optional<int[]> decode(byte[] png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in);
            boolean fits = reader.getWidth(0) == SIZE && reader.getHeight(0) == SIZE;
            return fits ? Optional.of(pixels(reader.read(0))) : Optional.empty();
        } catch (IOException | RuntimeException e) {
            // ImageIO reports some damage with unchecked exceptions.
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static int[] pixels(BufferedImage image) {
        int[] argb = image.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
        boolean grey = image.getColorModel().getNumColorComponents() == 1
                && !(image.getColorModel() instanceof IndexColorModel);
        for (int i = 0; i < argb.length; i++) {
            if (argb[i] >>> 24 == 0) {
                argb[i] = 0;
            } else if (grey) {
                // getRGB would apply a gamma curve to grey samples.
                int level = image.getRaster().getSample(i % SIZE, i / SIZE, 0)
                        >> (image.getColorModel().getComponentSize(0) - 8);
                argb[i] = (argb[i] & 0xFF000000) | (level * 0x010101);
            }
        }
        return argb;
    }
}
