package dev.tessera.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the plugin did over a stretch of time, summed over all threads. */
public final class Profile {
    // Folia's regions tick apart, so there is no one tick to count: this is the game's nominal one.
    private static final double TICK_NANOS = 50e6;

    private final long nanos;
    private final Tally root;
    private final long[] fallbacks;

    Profile(long nanos, Tally root, long[] fallbacks) {
        this.nanos = nanos;
        this.root = root;
        this.fallbacks = fallbacks;
    }

    Profile since(Profile earlier) {
        long[] more = new long[fallbacks.length];
        Arrays.setAll(more, i -> fallbacks[i] - earlier.fallbacks[i]);
        return new Profile(Math.max(1, nanos - earlier.nanos), root.plus(earlier.root, -1), more);
    }

    public double microsPerTick() {
        return root.nanosInside() / 1e3 / ticks();
    }

    public double kilobytesPerSecond() {
        return root.total(Profiler.BYTES) / 1e3 / (nanos / 1e9);
    }

    public long fallbacks(Fallback reason) {
        return fallbacks[reason.ordinal()];
    }

    private double ticks() {
        return nanos / TICK_NANOS;
    }

    /** The report, line by line. Averages are for one tick. */
    public List<String> report() {
        List<String> lines = new ArrayList<>();
        lines.add(format("Tessera profile of %.1f s (%,.0f ticks)", nanos / 1e9, ticks()));
        lines.add(format(
                "Total time: %,.3f ms, %,.1f µs a tick. Traffic: %,.1f kB/s.",
                root.nanosInside() / 1e6, microsPerTick(), kilobytesPerSecond()));
        lines.add("");
        lines.add("Timers and #counters (avg: calls or count a tick; sum: in all)");
        section(lines, branches(root, root.nanosInside(), ""));
        lines.add("");
        lines.add("Fallbacks to vanilla");
        section(
                lines,
                Arrays.stream(Fallback.values())
                        .filter(reason -> fallbacks(reason) > 0)
                        .sorted(Comparator.comparingLong(reason -> -fallbacks(reason)))
                        .map(reason -> format("%,9d  %s", fallbacks(reason), reason.description()))
                        .toList());
        return lines;
    }

    private static void section(List<String> lines, List<String> content) {
        lines.addAll(content.isEmpty() ? List.of("none") : content);
    }

    private List<String> branches(Tally parent, long parentNanos, String indent) {
        List<String> lines = new ArrayList<>();
        List<Map.Entry<String, Tally>> slowestFirst =
                new ArrayList<>(parent.timers().entrySet());
        slowestFirst.sort(Comparator.comparingLong(entry -> -entry.getValue().nanos()));
        for (Map.Entry<String, Tally> entry : slowestFirst) {
            Tally timer = entry.getValue();
            if (timer.calls() == 0) {
                continue;
            }
            // A timer that was open at either end of the stretch can have less time than those inside it.
            long self = Math.max(0, timer.nanos() - timer.nanosInside());
            lines.add(format(
                    "%s%s %.1f%% total, %.1f%% parent, self %.1f%% total, avg %,.2f sum %,d, %,.3f ms",
                    indent,
                    entry.getKey(),
                    percent(timer.nanos(), root.nanosInside()),
                    percent(timer.nanos(), parentNanos),
                    percent(self, root.nanosInside()),
                    timer.calls() / ticks(),
                    timer.calls(),
                    timer.nanos() / 1e6));
            lines.addAll(branches(timer, timer.nanos(), indent + "|---"));
        }
        parent.counters().forEach((name, count) -> {
            if (count != 0) {
                lines.add(format("%s#%s avg %,.2f sum %,d", indent, name, count / ticks(), count));
            }
        });
        return lines;
    }

    private static double percent(long part, long whole) {
        return whole == 0 ? 0 : 100.0 * part / whole;
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
