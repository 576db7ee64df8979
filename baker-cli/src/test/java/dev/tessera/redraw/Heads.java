package dev.tessera.redraw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A player head as the client builds it from a skin file: the skull model's box, then the item's transforms. */
final class Heads {
    private Heads() {}

    static List<Panel> read(Path file) {
        int[] skin = pixels(file);
        assertThat(Arrays.stream(skin).filter(argb -> argb != 0).count())
                .as("only the head is painted")
                .isEqualTo(6 * 64);
        return List.of(
                panel(skin, 0, 8, V.X.negated(), V.Z.negated(), V.Y),
                panel(skin, 16, 8, V.X, V.Z, V.Y),
                panel(skin, 8, 8, V.Z.negated(), V.X, V.Y),
                panel(skin, 24, 8, V.Z, V.X.negated(), V.Y),
                panel(skin, 8, 0, V.Y.negated(), V.X, V.Z.negated()),
                panel(skin, 16, 0, V.Y, V.X, V.Z.negated()));
    }

    /** In the model y points down and the box spans −0.5 to 0; drawing takes (x, y, z) to (−x, −y − 0.5, z). */
    private static Panel panel(int[] skin, int left, int top, V normal, V u, V v) {
        V flip = new V(-1, -1, 1);
        V centre = new V(0, -0.25, 0).plus(normal.times(0.25));
        return new Panel(
                centre.times(flip).plus(new V(0, -0.5, 0)),
                u.times(flip).times(0.5),
                v.times(flip).times(0.5),
                (i, j) -> skin[(top + j) * 64 + left + i]);
    }

    private static int[] pixels(Path file) {
        try {
            BufferedImage image =
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
            assertThat(List.of(image.getWidth(), image.getHeight())).containsOnly(64);
            int[] rgba = image.getRaster().getPixels(0, 0, 64, 64, (int[]) null);
            int[] argb = new int[64 * 64];
            Arrays.setAll(
                    argb, i -> rgba[4 * i + 3] << 24 | rgba[4 * i] << 16 | rgba[4 * i + 1] << 8 | rgba[4 * i + 2]);
            return argb;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
