package dev.tessera.engine.show;

import dev.tessera.catalog.Snapshot;
import dev.tessera.config.WorldSettings;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.lattice.Lattice;

/** A block that can be animated, with the settings that its animation keeps to the end, whatever is reloaded. */
public record Piece(
        BlockPos pos,
        String state,
        Lattice lattice,
        boolean hosted,
        boolean inPack,
        Snapshot snapshot,
        WorldSettings settings) {
    /** Whether the world still has this state in the cell. */
    public boolean isThere() {
        return state.equals(pos.state());
    }
}
