package dev.tessera.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The rules are asserted inside the model, as each sequence runs. */
class SimulationTest {
    private static final int FIRST_SEED = Integer.getInteger("tessera.seed", 0);
    private static final int SEQUENCES = Integer.getInteger("tessera.sequences", 100_000);

    @Test
    void randomDigsWithFaultsBreakNoRule() {
        Map<String, String> firstSeeds = new TreeMap<>();
        long forced = 0;
        long barriers = 0;
        long failures = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEQUENCES; seed++) {
            Sequence sequence = new Sequence(seed);
            try {
                sequence.play();
            } catch (AssertionError e) {
                String cause = e.getCause() == null ? "" : ", " + e.getCause();
                firstSeeds.putIfAbsent(e.getMessage(), "seed " + seed + ", step " + sequence.server.step + cause);
            }
            failures += sequence.server.hasFailed() ? 1 : 0;
            for (SimPlayer player : sequence.server.players) {
                forced += player.digs.breaks.stream()
                        .filter(ServerDigs.Break::forced)
                        .count();
                barriers += player.screen.barriersSent;
            }
        }

        System.out.println(SEQUENCES + " sequences: " + forced + " forced breaks, " + barriers + " barriers, "
                + failures + " with an injected exception");
        assertThat(firstSeeds).isEmpty();
        // An engine that did nothing would break no rule either.
        assertThat(forced).isGreaterThanOrEqualTo(SEQUENCES / 4);
        assertThat(barriers).isGreaterThanOrEqualTo(SEQUENCES / 2 * 3L);
        assertThat(failures).isGreaterThanOrEqualTo(SEQUENCES / 10);
    }
}
