package dev.tessera.engine.load;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The tick thread's time in the engine and the packet encoder. {@code scripts/bench-plugin} runs it. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class EngineBenchmark {
    private static final int TICKS_A_BLOCK = Digger.DIG_TICKS + 6;

    /** One player about to mine. */
    @State(Scope.Thread)
    public static class Idle {
        final Rig rig = new Rig(1);

        // Outside the timing. Its cost of some nanoseconds is small beside a start.
        @TearDown(Level.Invocation)
        public void clearAway() {
            check(rig, 1);
            rig.diggers[0].abort();
            while (rig.engine.animations() > 0) {
                rig.tick();
            }
        }
    }

    /** One player between blocks. */
    @State(Scope.Thread)
    public static class Ready {
        final Rig rig = new Rig(1);
    }

    /** One player in a dig that outlasts the iteration, its wave already sent. */
    @State(Scope.Thread)
    public static class Digging {
        Rig rig;

        @Setup(Level.Iteration)
        public void start() {
            rig = new Rig(1);
            rig.diggers[0].speed = Float.MIN_NORMAL;
            rig.diggers[0].start();
            rig.tick(5);
        }

        @TearDown(Level.Iteration)
        public void stillDigging() {
            check(rig, 1);
        }
    }

    /** Players who mine block after block, evenly spread over the cycle of digging and pausing. */
    @State(Scope.Thread)
    public static class Crowd {
        @Param({"100", "1000", "10000"})
        public int players;

        Rig rig;
        int tick;

        @Setup
        public void start() {
            rig = new Rig(players);
        }

        @TearDown(Level.Iteration)
        public void allAnimated() {
            check(rig, tick < TICKS_A_BLOCK ? 0 : players * 3 / 4);
        }
    }

    /** From the hit to the spawn bundle in the connection's hands. */
    @Benchmark
    public void startBreak(Idle idle) {
        idle.rig.diggers[0].start();
    }

    /** Everything for one block: the start, the plan, 30 ticks, the break and the pause. */
    @Benchmark
    public void wholeBreak(Ready ready) {
        ready.rig.diggers[0].start();
        ready.rig.tick(TICKS_A_BLOCK);
    }

    @Benchmark
    public void steadyTick(Digging digging) {
        digging.rig.tick();
    }

    @Benchmark
    public void crowdTick(Crowd crowd) {
        for (int i = crowd.tick++ % TICKS_A_BLOCK; i < crowd.players; i += TICKS_A_BLOCK) {
            crowd.rig.diggers[i].start();
        }
        crowd.rig.tick();
    }

    private static void check(Rig rig, int leastAnimations) {
        if (rig.engine.animations() < leastAnimations || !rig.log.errors.isEmpty()) {
            throw new IllegalStateException("the engine is not animating: " + rig.log.errors);
        }
    }
}
