package dev.tessera.piece;

import dev.tessera.manifest.Skin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a display holds. */
public sealed interface Content {
    /** A player head in an item display. Unposed, it has edge 0.5 and hangs below the entity. */
    record Head(Skin skin) implements Content {}

    /**
     * An item of the resource pack in an item display. The four lists are its {@code custom_model_data}.
     *
     * @param model its {@code item_model}, with the namespace
     * @param translucent whether it needs blending. Before 26.1 the client picks the render layer by the stack's item:
     *     a player head is cut out, and an item that is no block is blended
     */
    record PackItem(
            String model,
            List<Float> floats,
            List<Boolean> flags,
            List<String> strings,
            List<Integer> colors,
            boolean translucent)
            implements Content {
        public PackItem {
            floats = List.copyOf(floats);
            flags = List.copyOf(flags);
            strings = List.copyOf(strings);
            colors = List.copyOf(colors);
        }

        /** An opaque item with no custom model data. */
        public static PackItem of(String model) {
            return new PackItem(model, List.of(), List.of(), List.of(), List.of(), false);
        }

        public boolean hasCustomModelData() {
            return !(floats.isEmpty() && flags.isEmpty() && strings.isEmpty() && colors.isEmpty());
        }

        // By hand, because the pieces of a block differ only in a whole float, whose own hash has no low bits.
        @Override
        public int hashCode() {
            return (model.hashCode() * 31 + colors.hashCode()) * 31 + Integer.reverse(floats.hashCode() * 0x9E3779B9);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof PackItem that
                    && model.equals(that.model)
                    && floats.equals(that.floats)
                    && flags.equals(that.flags)
                    && strings.equals(that.strings)
                    && colors.equals(that.colors)
                    && translucent == that.translucent;
        }
    }

    /**
     * A block state in a block display. Unposed, it has edge 1 and its lowest corner is at the entity.
     *
     * @param state as the game writes it: {@code minecraft:oak_log[axis=x]}
     */
    record Miniature(String state) implements Content {}
}
