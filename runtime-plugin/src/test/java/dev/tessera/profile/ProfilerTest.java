package dev.tessera.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProfilerTest {
    private final AtomicLong millis = new AtomicLong();
    private final AtomicLong clockReads = new AtomicLong();
    private final Profiler profiler = new Profiler(() -> {
        clockReads.incrementAndGet();
        return millis.get() * 1_000_000;
    });

    /** Takes 4 ms. */
    private void tick() {
        Timer tick = profiler.time("Tick");
        millis.addAndGet(1);
        Timer send = profiler.time("Send");
        millis.addAndGet(3);
        profiler.sent(1500, 10);
        send.close();
        tick.close();
        profiler.fallback(Fallback.NOT_BAKED);
    }

    @Test
    void theReportIsATreeOfSharesAndCalls() {
        Profiler.Watch watch = profiler.watch();
        tick();
        tick();
        Timer start = profiler.time("Start");
        millis.addAndGet(2);
        start.close();
        profiler.fallback(Fallback.WORLD_DISABLED);
        millis.set(1000);

        assertThat(String.join("\n", watch.lap().report())).isEqualTo("""
                Tessera profile of 1.0 s (20 ticks)
                Total time: 10.000 ms, 500.0 µs a tick. Traffic: 3.0 kB/s.

                Timers and #counters (avg: calls or count a tick; sum: in all)
                Tick 80.0% total, 80.0% parent, self 20.0% total, avg 0.10 sum 2, 8.000 ms
                |---Send 60.0% total, 75.0% parent, self 60.0% total, avg 0.10 sum 2, 6.000 ms
                |---|---#Bytes sent avg 150.00 sum 3,000
                |---|---#Packets sent avg 1.00 sum 20
                Start 20.0% total, 20.0% parent, self 20.0% total, avg 0.05 sum 1, 2.000 ms

                Fallbacks to vanilla
                        2  the block is not baked
                        1  the world is disabled""");
    }

    @Test
    void whenOffItAllocatesNothingAndReadsNoClock() {
        assertThat(Allocations.perCall(this::tick)).isZero();
        assertThat(clockReads).hasValue(0);
    }

    @Test
    void overlappingWatchesEachSeeTheirOwnStretch() {
        Profiler.Watch first = profiler.watch();
        tick();
        Profiler.Watch second = profiler.watch();
        tick();
        assertThat(first.lap().fallbacks(Fallback.NOT_BAKED)).isEqualTo(2);
        assertThat(first.lap().report()).containsSequence("none", "", "Fallbacks to vanilla", "none");
        first.close();
        first.close();
        tick();
        assertThat(second.lap().fallbacks(Fallback.NOT_BAKED)).isEqualTo(2);
        second.close();
        assertThat(profiler.isOn()).isFalse();
    }

    @Test
    void aTimerLeftOpenByAnExceptionDoesNotSwallowLaterOnes() {
        Profiler.Watch watch = profiler.watch();
        Timer outer = profiler.time("Tick");
        profiler.time("Send");
        outer.close();
        tick();
        assertThat(watch.lap().report()).anyMatch(line -> line.startsWith("Tick ") && line.contains("sum 2,"));
    }

    @Test
    void threadsLoseNoCountWhileTheyAreRead() throws InterruptedException {
        Profiler.Watch watch = profiler.watch();
        Profiler.Watch reader = profiler.watch();
        var threads = Stream.generate(() -> new Thread(() -> {
                    for (int i = 0; i < 5000; i++) {
                        tick();
                    }
                }))
                .limit(8)
                .toList();
        threads.forEach(Thread::start);
        long seen = 0;
        for (Thread thread : threads) {
            thread.join();
            seen += reader.lap().fallbacks(Fallback.NOT_BAKED);
        }
        assertThat(seen).isEqualTo(40_000);
        assertThat(watch.lap().report()).anyMatch(line -> line.matches("\\|---\\|---#Packets sent .* sum 400,000"));
    }
}
