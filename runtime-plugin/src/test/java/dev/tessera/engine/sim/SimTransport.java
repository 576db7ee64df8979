package dev.tessera.engine.sim;

import static dev.tessera.engine.sim.Rules.require;

import dev.tessera.config.Settings;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import dev.tessera.geometry.Box;
import dev.tessera.piece.Content;
import dev.tessera.piece.Display;
import java.util.List;

/** Puts scenes on the simulated screens, and checks who is sent what. */
final class SimTransport implements Transport {
    private final SimServer server;
    private int highestDisplayLimit;
    private int highestCap;

    SimTransport(SimServer server) {
        this.server = server;
    }

    /** What began under earlier settings goes on, so the highest limits so far apply. */
    void allow(Settings settings) {
        highestCap = Math.max(highestCap, settings.maxConcurrentFakeBlocks());
        highestDisplayLimit = Math.max(highestDisplayLimit, settings.maxDisplaysPerViewer());
    }

    @Override
    public Scene show(BlockPos at, List<Display> displays, Box bounds, int brightness, List<GamePlayer> viewers) {
        server.mayFail();
        require(server.engine.animations() <= highestCap, "the cap is passed");
        SimScene scene = new SimScene(server, at, displays, bounds, brightness);
        require((bounds == null) == scene.isWarmUp(), "only a warm-up goes without a culling box");
        for (GamePlayer viewer : viewers) {
            SimPlayer player = (SimPlayer) viewer;
            require(player.isIn(server.world) && !player.congested, "a lattice is sent to someone who cannot take it");
            require(player.z > SimWorld.WALL_Z, "a block is given away through a wall");
            require(player.kind != ClientKind.UNSUPPORTED, "a lattice is sent to a client without displays");
            for (Display display : displays) {
                require(
                        display.content() instanceof Content.Head head
                                ? head.skin().hosted()
                                : display.content() instanceof Content.Miniature || player.kind == ClientKind.WITH_PACK,
                        "a client is sent items that it cannot draw");
            }
            int drawn = displaysOf(player);
            require(
                    drawn == ownDigOf(player) || drawn + displays.size() <= highestDisplayLimit || server.hasFailed(),
                    "a client draws more than its limit");
            scene.viewers.add(player);
            player.screen.sendSpawn(scene);
        }
        server.scenes.add(scene);
        return scene;
    }

    @Override
    public boolean keepsUp(GamePlayer viewer) {
        server.mayFail();
        return !((SimPlayer) viewer).congested;
    }

    /** Nothing pushes it off the screen. */
    private int ownDigOf(SimPlayer viewer) {
        return server.scenes.stream()
                .filter(scene ->
                        scene.viewers.contains(viewer) && scene.at.x() == viewer.digs.cell() && !scene.isWarmUp())
                .mapToInt(scene -> scene.displays.size())
                .sum();
    }

    private int displaysOf(SimPlayer viewer) {
        int count = 0;
        for (SimScene scene : server.scenes) {
            count += scene.viewers.contains(viewer) ? scene.displays.size() : 0;
        }
        return count;
    }
}
