package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.show.Viewer;
import dev.tessera.profile.Fallback;
import java.util.Locale;

/** Tells the profiler, the debug log and the list of missing blocks what became of each dig. */
final class Journal {
    enum Transition {
        SPAWN,
        TRANSFER,
        REVERSE,
        BREAK,
        WATCHDOG;

        private final String word = name().toLowerCase(Locale.ROOT);
        private final String counter = "Transition: " + word;
    }

    private final Services services;

    Journal(Services services) {
        this.services = services;
    }

    void note(Transition transition, Viewer miner, BlockPos block) {
        services.profiler().count(transition.counter, 1);
        if (isDebugging()) {
            services.log().info(transition.word + ": " + miner.player().name() + " at " + block);
        }
    }

    void fellBack(Fallback reason, Viewer miner, BlockPos block, String state) {
        services.profiler().fallback(reason);
        if (reason.missing()) {
            services.missingBlocks().add(Barriers.blockId(state));
        }
        if (isDebugging()) {
            services.log()
                    .info("vanilla: " + miner.player().name() + " at " + block + ", " + state + ": "
                            + reason.description());
        }
    }

    private boolean isDebugging() {
        return services.snapshot().get().settings().debug();
    }
}
