package dev.tessera.manifest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a state's weighted list: a single untinted look, or one look for each tint. */
public record Variant(List<Look> looks) {
    public Variant {
        looks = List.copyOf(looks);
        if (looks.isEmpty()) {
            throw new IllegalArgumentException("a variant has no look");
        }
    }

    public boolean tinted() {
        return looks.get(0).tint() != null;
    }

    public @Nullable Look look(Tint tint) {
        for (Look look : looks) {
            if (tint.equals(look.tint())) {
                return look;
            }
        }
        return null;
    }
}
