package dev.tessera.bake;

import dev.tessera.face.Skip;
import java.util.List;

/** Every block was left out, so the output folder is as it was. */
public final class NothingBakedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Skip> skipped;

    NothingBakedException(List<Skip> skipped) {
        super("no block could be baked");
        this.skipped = List.copyOf(skipped);
    }

    public List<Skip> skipped() {
        return skipped;
    }
}
