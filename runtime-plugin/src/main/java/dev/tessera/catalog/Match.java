package dev.tessera.catalog;

import dev.tessera.lattice.Appearance;
import dev.tessera.lattice.BlockLattices;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Route;
import dev.tessera.profile.Fallback;
import org.jspecify.annotations.Nullable;

/** The lattices for a block at a place, or the reason that there are none. Thread-safe. */
public final class Match {
    /** What one route draws. */
    record Drawn(BlockLattices block, Appearance appearance) {}

    private final @Nullable Drawn heads;
    private final @Nullable Drawn pack;
    private final Fallback withoutPack;
    private final boolean hosted;
    private final boolean custom;
    private volatile @Nullable Lattice headsLattice;
    private volatile @Nullable Lattice packLattice;

    /** @param withoutPack why heads cannot show it, if they cannot */
    Match(@Nullable Drawn heads, @Nullable Drawn pack, Fallback withoutPack, boolean hosted, boolean custom) {
        this.heads = heads;
        this.pack = pack;
        this.withoutPack = withoutPack;
        this.hosted = hosted && heads != null;
        this.custom = custom;
    }

    static Match none(Fallback reason) {
        return new Match(null, null, reason, false, false);
    }

    /**
     * Built at the first call, and kept. Heads have one if the state is baked for them in this
     * tint, {@link #hosted} or not; the pack has one if the pack in use draws the state.
     */
    public @Nullable Lattice lattice(Route route) {
        if (route == Route.PACK) {
            if (pack != null && packLattice == null) {
                packLattice = pack.block.lattice(pack.appearance);
            }
            return packLattice;
        }
        if (route == Route.HEADS && heads != null && headsLattice == null) {
            headsLattice = heads.block.lattice(heads.appearance);
        }
        return route == Route.HEADS ? headsLattice : null;
    }

    /** Why neither route has a lattice, or null if one has. */
    public @Nullable Fallback reason() {
        return heads == null && pack == null ? withoutPack : null;
    }

    /** Whether heads have a lattice and all of the block's skins are on Mojang's host. */
    public boolean hosted() {
        return hosted;
    }

    /** Whether a resource pack gave the state a look of its own, as servers do for custom blocks. */
    public boolean custom() {
        return custom;
    }

    /** Whether cut faces are solid on every route that has a lattice. Glass and leaves must stay hollow. */
    public boolean opaque() {
        return pack != null ? pack.block.opaque(pack.appearance) : heads != null;
    }

    /** Why a viewer cannot be shown this block, or null if they can. */
    public @Nullable Fallback refusal(boolean viewerHasPack) {
        return hosted || (pack != null && viewerHasPack) ? null : withoutPack;
    }
}
