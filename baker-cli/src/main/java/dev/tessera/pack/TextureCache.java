package dev.tessera.pack;

import dev.tessera.pack.png.Image;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the textures used last, up to a fixed weight, so that memory does not grow with the pack. */
final class TextureCache {
    /** What an entry costs beyond its pixels, in pixels. */
    private static final int OVERHEAD = 64;

    private final Map<ResourceId, Image> images = new LinkedHashMap<>(64, 0.75f, true);
    private final long maxPixels;
    private long pixels;

    TextureCache(long maxPixels) {
        this.maxPixels = maxPixels;
    }

    synchronized @Nullable Image get(ResourceId id) {
        return images.get(id);
    }

    synchronized void put(ResourceId id, Image image) {
        if (weight(image) <= maxPixels && images.putIfAbsent(id, image) == null) {
            pixels += weight(image);
        }
        for (Iterator<Image> oldest = images.values().iterator(); pixels > maxPixels; oldest.remove()) {
            pixels -= weight(oldest.next());
        }
    }

    private static long weight(Image image) {
        return (long) image.width() * image.height() + OVERHEAD;
    }
}
