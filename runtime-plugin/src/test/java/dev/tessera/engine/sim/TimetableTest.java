package dev.tessera.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.catalog.Snapshot;
import dev.tessera.config.Options;
import dev.tessera.config.Settings;
import dev.tessera.engine.Blocks;
import dev.tessera.engine.sim.ServerDigs.Break;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Mines the same row twice with the button held, once with the engine switched off, and compares the ticks. */
class TimetableTest {
    private static final Snapshot SNAPSHOT =
            SimServer.snapshot(Settings.defaults().with(Options.CHUNK_GRID_SIZE, 1));
    private static final List<String> STATES =
            List.of(Blocks.STONE, Blocks.DEEPSLATE, Blocks.DIRT, Blocks.UNBAKED, Blocks.SOUL_SAND);

    @Test
    void forcedBreaksKeepVanillasTimetableAndOtherBlocksGainAtMostOnePause() {
        int forced = 0;
        for (int seed = 0; seed < 2000; seed++) {
            List<Break> vanilla = mineRow(seed, false);
            List<Break> animated = mineRow(seed, true);
            assertThat(vanilla).hasSize(SimWorld.ROW).noneMatch(Break::forced);
            assertThat(animated).hasSize(SimWorld.ROW);
            for (int i = 0; i < SimWorld.ROW; i++) {
                int later = animated.get(i).tick() - vanilla.get(i).tick();
                forced += animated.get(i).forced() ? 1 : 0;
                assertThat(later)
                        .as("seed %d, block %d", seed, i)
                        .isBetween(animated.get(i).forced() ? 0 : -5, 1);
            }
        }
        assertThat(forced).isGreaterThan(2000);
    }

    private static List<Break> mineRow(int seed, boolean animated) {
        SplittableRandom random = new SplittableRandom(seed);
        SimServer server = new SimServer(seed, SNAPSHOT);
        server.toggles.setGlobal(animated);
        for (int cell = 0; cell < SimWorld.ROW; cell++) {
            server.world.set(cell, STATES.get(random.nextInt(STATES.size())));
        }
        SimPlayer player = server.join(0.5);
        player.latency = random.nextInt(3);
        player.screen.latency = random.nextInt(3);
        server.run(5);
        SimClient client = player.client;
        client.holding = true;
        for (client.aim = 0; client.aim < SimWorld.ROW; client.aim++) {
            for (int patience = 100; patience > 0 && !client.view[client.aim].equals(Blocks.AIR); patience--) {
                server.step();
            }
        }
        client.aim = SimClient.NOTHING;
        server.run(30);
        server.requireNothingLeft();
        return player.digs.breaks;
    }
}
