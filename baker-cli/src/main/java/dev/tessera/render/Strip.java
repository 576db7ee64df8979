package dev.tessera.render;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Scenes side by side, each in a square.
 *
 * @param background RGB, or null for none
 */
public record Strip(List<Scene> scenes, int side, @Nullable Integer background) {
    /** Samples along a pixel's side. */
    private static final int SAMPLES = 3;

    public int width() {
        return scenes.size() * side;
    }

    /** Rows of ARGB pixels from the top, given the progress of each scene by its index. */
    public int[] draw(IntToDoubleFunction progress) {
        int[] argb = new int[width() * side];
        for (int i = 0; i < scenes.size(); i++) {
            Raster raster = scenes.get(i).draw(side * SAMPLES, progress.applyAsDouble(i));
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    argb[y * width() + i * side + x] = mean(raster, x, y);
                }
            }
        }
        return argb;
    }

    private int mean(Raster raster, int x, int y) {
        int empty = background == null ? 0 : 0xFF000000 | background;
        int red = 0;
        int green = 0;
        int blue = 0;
        int covered = 0;
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            int drawn = raster.pixel(x * SAMPLES + i % SAMPLES, y * SAMPLES + i / SAMPLES);
            int sample = drawn == 0 ? empty : drawn;
            red += (sample >> 16) & 0xFF;
            green += (sample >> 8) & 0xFF;
            blue += sample & 0xFF;
            covered += sample >>> 31;
        }
        int alpha = 255 * covered / (SAMPLES * SAMPLES);
        return covered == 0 ? 0 : alpha << 24 | (red / covered) << 16 | (green / covered) << 8 | (blue / covered);
    }
}
