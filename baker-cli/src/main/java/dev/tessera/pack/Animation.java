package dev.tessera.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tessera.pack.png.PngDecoder;
import dev.tessera.pack.png.Region;
import org.jspecify.annotations.Nullable;

/** Finds the frame that a texture shows first, from its {@code .mcmeta} file if it has one. */
final class Animation implements PngDecoder.Crop {
    private final @Nullable JsonFile meta;

    Animation(@Nullable JsonFile meta) {
        this.meta = meta;
    }

    @Override
    public Region of(int width, int height) {
        if (meta == null || !(meta.root().get("animation") instanceof JsonObject animation)) {
            return new Region(0, 0, width, height);
        }
        boolean sized = animation.has("width") || animation.has("height");
        int side = Math.min(width, height);
        int frameWidth = JsonValues.integer(animation.get("width"), sized ? width : side);
        int frameHeight = JsonValues.integer(animation.get("height"), sized ? height : side);
        if (frameWidth < 1 || frameHeight < 1 || width % frameWidth != 0 || height % frameHeight != 0) {
            throw meta.broken("frames of " + frameWidth + "x" + frameHeight + " do not divide the image of " + width
                    + "x" + height);
        }
        int columns = width / frameWidth;
        int index = firstIndex(animation, columns * (height / frameHeight));
        return new Region(index % columns * frameWidth, index / columns * frameHeight, frameWidth, frameHeight);
    }

    /** The game drops frames that do not exist or last no time, and does not animate unless two are left. */
    private static int firstIndex(JsonObject animation, int count) {
        int first = -1;
        if (animation.get("frames") instanceof JsonArray frames) {
            for (JsonElement frame : frames) {
                int index = JsonValues.integer(frame instanceof JsonObject timed ? timed.get("index") : frame, -1);
                int time = frame instanceof JsonObject timed ? JsonValues.integer(timed.get("time"), 1) : 1;
                if (index >= 0 && index < count && time > 0) {
                    if (first >= 0) {
                        return first;
                    }
                    first = index;
                }
            }
        }
        return 0;
    }
}
