package dev.tessera.profile;

import java.util.Map;
import java.util.TreeMap;

/** What a timer has gathered, with the timers and counters that ran inside it. */
record Tally(long calls, long nanos, Map<String, Tally> timers, Map<String, Long> counters) {
    static Tally empty() {
        return new Tally(0, 0, Map.of(), Map.of());
    }

    /** The sum of both trees, or with a sign of -1 what has been gathered since the other. */
    Tally plus(Tally other, int sign) {
        Map<String, Tally> allTimers = new TreeMap<>(timers);
        other.timers.forEach((name, timer) ->
                allTimers.put(name, timers.getOrDefault(name, empty()).plus(timer, sign)));
        Map<String, Long> allCounters = new TreeMap<>(counters);
        other.counters.forEach((name, count) -> allCounters.merge(name, sign * count, Long::sum));
        return new Tally(calls + sign * other.calls, nanos + sign * other.nanos, allTimers, allCounters);
    }

    long nanosInside() {
        return timers.values().stream().mapToLong(Tally::nanos).sum();
    }

    /** A counter's sum over this whole tree. */
    long total(String counter) {
        return counters.getOrDefault(counter, 0L)
                + timers.values().stream()
                        .mapToLong(timer -> timer.total(counter))
                        .sum();
    }
}
