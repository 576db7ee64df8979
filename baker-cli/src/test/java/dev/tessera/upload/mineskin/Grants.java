package dev.tessera.upload.mineskin;

import java.util.Map;

/** A plan as the double grants and enforces it. An hourly limit of 0 means none. */
public record Grants(String plan, int perMinute, int perHour, int concurrency, int pendingJobs) {
    public static final Grants FREE = new Grants("free", 20, 100, 1, 5);
    public static final Grants PLUS = new Grants("plus", 120, 0, 4, 5);
    /** No limit worth the name, but one skin at a time, which keeps a test's order fixed. */
    public static final Grants SERIAL = new Grants("serial", 1_000_000, 0, 1, 1000);

    public static final Grants GENEROUS = new Grants("generous", 1_000_000, 0, 32, 1000);

    Map<String, Object> toJson() {
        return Map.of(
                "plan", plan, "delay", 3, "per_minute", perMinute, "per_hour", perHour, "concurrency", concurrency);
    }
}
