package dev.tessera.paper;

import dev.tessera.api.BlockCrumbleEvent;
import dev.tessera.engine.server.AnimationGate;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.paper.hook.CarrierBlocks;
import dev.tessera.paper.hook.Regions;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperServer;
import dev.tessera.paper.server.PaperWorld;
import org.bukkit.entity.Player;
import org.bukkit.plugin.PluginManager;
import org.jspecify.annotations.Nullable;

/** Lets other plugins stop an animation. */
record CrumbleEvents(PluginManager plugins, PaperServer server, Regions regions, CarrierBlocks carriers)
        implements AnimationGate {
    @Override
    public boolean allows(@Nullable GamePlayer miner, BlockPos block, String state) {
        BlockCrumbleEvent event =
                new BlockCrumbleEvent(PaperWorld.block(block), server.blockData(state), bukkit(miner));
        plugins.callEvent(event);
        return !event.isCancelled();
    }

    boolean allowsRequest(BlockPos block, String state) {
        return allows(null, block, state);
    }

    @Override
    public boolean regionAllows(@Nullable GamePlayer miner, BlockPos block) {
        return regions.allowsEffect(bukkit(miner), PaperWorld.block(block));
    }

    @Override
    public boolean isCarrier(String state) {
        return carriers.isCarrier(state);
    }

    @Override
    public String shownAs(String state) {
        return carriers.shownAs(state);
    }

    private static @Nullable Player bukkit(@Nullable GamePlayer player) {
        return player == null ? null : PaperPlayer.bukkit(player);
    }
}
