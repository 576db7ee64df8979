package dev.tessera.catalog;

import dev.tessera.lattice.Lattice;
import dev.tessera.profile.Fallback;
import org.jspecify.annotations.Nullable;

/**
 * The lattice for a block at a place, or the reason that there is none.
 *
 * @param hosted whether all of the block's skins are on Mojang's host, so that heads can show it
 * @param inPack whether the resource pack in use has its item models
 */
public record Match(
        String blockId, @Nullable Lattice lattice, @Nullable Fallback reason, boolean hosted, boolean inPack) {
    static Match none(String blockId, Fallback reason) {
        return new Match(blockId, null, reason, false, false);
    }

    /** Why a viewer cannot be shown this block, or null if they can. */
    public @Nullable Fallback refusal(boolean viewerHasPack) {
        if (reason != null) {
            return reason;
        }
        return hosted || (inPack && viewerHasPack) ? null : Fallback.NOT_HOSTED;
    }
}
