package dev.tessera.engine.show;

import dev.tessera.lattice.Lattice;
import dev.tessera.manifest.Skin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The skins that one client has at hand. It forgets a skin 15 seconds after last drawing it, and flashes a default. */
public final class Warmth {
    private static final long LASTS_NANOS = TimeUnit.SECONDS.toNanos(12);

    private final Map<Skin, Long> warmedAt = new HashMap<>();

    /** The lattice's cold skins, which from now on count as warm. */
    public List<Skin> warm(Lattice lattice, long now) {
        warmedAt.values().removeIf(then -> now - then >= LASTS_NANOS);
        List<Skin> cold = new ArrayList<>();
        for (Lattice.Chunk chunk : lattice.chunks()) {
            if (!warmedAt.containsKey(chunk.skin())) {
                warmedAt.put(chunk.skin(), now);
                cold.add(chunk.skin());
            }
        }
        return cold;
    }
}
