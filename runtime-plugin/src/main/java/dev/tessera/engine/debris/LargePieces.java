package dev.tessera.engine.debris;

import dev.tessera.effect.Coarse;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Makes a few large pieces of a lattice. Any thread may ask. */
final class LargePieces {
    private static final int SLOTS = 256;

    private record Made(Lattice from, Lattice whole, Lattice corners) {}

    // A lattice has one slot and a newcomer evicts: no lock, and memory is bounded.
    private final AtomicReferenceArray<@Nullable Made> cache = new AtomicReferenceArray<>(SLOTS);

    /** @param seed chooses among the corners, when not all are wanted */
    @SuppressWarnings("ReferenceEquality") // The catalog gives the same instance nearly always, and equals is slow.
    Lattice of(Lattice lattice, int most, long seed) {
        int slot = Math.floorMod(System.identityHashCode(lattice), SLOTS);
        Made made = cache.get(slot);
        if (made == null || made.from() != lattice) {
            made = new Made(lattice, Coarse.of(lattice, 1), Coarse.of(lattice, 2));
            cache.set(slot, made);
        }
        Lattice corners = made.corners();
        if (most == 1 || corners.size() <= most) {
            return most == 1 ? made.whole() : corners;
        }
        List<Piece> some = new ArrayList<>(most);
        int first = Math.floorMod(seed, corners.size());
        for (int i = 0; i < most; i++) {
            some.add(corners.pieces().get((first + i * corners.size() / most) % corners.size()));
        }
        return new Lattice(corners.route(), corners.grid(), some);
    }
}
