package dev.tessera.packing;

import dev.tessera.chunk.Head;
import java.util.Collection;
import java.util.List;

/** Finds few heads that between them show every given chunk. The chunks' order and orientation make no difference. */
public final class Packer {
    private static final long EFFORT_PER_CHUNK = Long.getLong("effort", 100);

    private Packer() {}

    public static List<Head> pack(Collection<Head> chunks) {
        List<Head> distinct =
                chunks.stream().map(Head::canonical).distinct().sorted().toList();
        Pool pool = new Pool(distinct);
        Squeeze squeeze = new Squeeze(BestFit.pack(pool.needs()), distinct.size(), EFFORT_PER_CHUNK * distinct.size());
        return squeeze.downTo(LowerBound.of(distinct)).stream()
                .map(tiles -> pool.head(tiles).canonical())
                .toList();
    }
}
