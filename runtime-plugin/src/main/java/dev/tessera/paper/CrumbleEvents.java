package dev.tessera.paper;

import dev.tessera.api.BlockCrumbleEvent;
import dev.tessera.engine.AnimationGate;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperWorld;
import org.bukkit.Server;
import org.bukkit.entity.Player;
import org.jspecify.annotations.Nullable;

/** Lets other plugins stop an animation. */
record CrumbleEvents(Server server) implements AnimationGate {
    @Override
    public boolean allows(GamePlayer miner, BlockPos block, String state) {
        return fire(block, state, PaperPlayer.bukkit(miner));
    }

    boolean allowsRequest(BlockPos block, String state) {
        return fire(block, state, null);
    }

    private boolean fire(BlockPos block, String state, @Nullable Player miner) {
        BlockCrumbleEvent event = new BlockCrumbleEvent(PaperWorld.block(block), server.createBlockData(state), miner);
        server.getPluginManager().callEvent(event);
        return !event.isCancelled();
    }
}
