package dev.tessera.upload;

import java.time.Duration;

/**
 * What a MineSkin account may do.
 *
 * @param perMinute 0 if there is no known limit
 * @param perHour 0 if there is no known limit
 * @param concurrency how many skins may be on their way at once
 */
public record Plan(String name, int perMinute, int perHour, int concurrency) {
    public static final Plan FREE = new Plan("free", 20, 100, 1);

    static final long MINUTE = 60_000;
    static final long HOUR = 60 * MINUTE;

    // MineSkin refuses a sixth pending job from most accounts.
    private static final int DEFAULT_CONCURRENCY = 4;
    private static final int MAX_CONCURRENCY = 128;
    private static final long GENERATION_MILLIS = 1500;

    /** Reads the answer to {@code /v2/me}, in which every grant is optional. */
    static Plan granted(Reply me) {
        return new Plan(
                me.text("grants", "plan").orElse("unnamed"),
                me.count("grants", "per_minute").orElse(0),
                me.count("grants", "per_hour").orElse(0),
                Math.min(
                        MAX_CONCURRENCY,
                        me.count("grants", "concurrency").filter(n -> n > 0).orElse(DEFAULT_CONCURRENCY)));
    }

    /** How long this many new skins take, starting with the hour's allowance untouched. */
    public Duration estimate(int skins) {
        return estimate(skins, GENERATION_MILLIS + spacing());
    }

    /** The same, given how long one skin takes from submission to result. */
    Duration estimate(int skins, double jobMillis) {
        double each = Math.max(spacing(), jobMillis / concurrency);
        int fullHours = perHour > 0 ? Math.max(0, skins - 1) / perHour : 0;
        double capped = fullHours * HOUR + (skins - fullHours * perHour) * each;
        return Duration.ofMillis(Math.round(Math.max(capped, skins * each)));
    }

    String describe() {
        return "the " + name + " plan (" + (perMinute > 0 ? perMinute + " a minute, " : "")
                + (perHour > 0 ? perHour + " an hour, " : "") + concurrency + " at a time)";
    }

    private double spacing() {
        return perMinute > 0 ? (double) MINUTE / perMinute : 0;
    }
}
