package dev.tessera.upload.mineskin;

import dev.tessera.skin.CanonicalPng;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;

/** One queued skin. It waits for half of its time and is processed for the other half. */
final class Job {
    private static final List<String> ODD_STATES = List.of("active", "unknown", "completed");

    final String id;
    final String imageHash;
    final Fate fate;
    final byte[] texture;
    private final long created;
    private final long millis;
    private final List<Long> polls = new ArrayList<>();

    Job(String id, int[] argb, Fate fate, long created, long millis) {
        this.id = id;
        this.imageHash = CanonicalPng.hash(CanonicalPng.encode(64, argb));
        this.fate = fate;
        this.created = created;
        this.millis = millis;
        int[] stored = argb.clone();
        switch (fate.kind()) {
            case REENCODED -> stored[0] = 0x00FFFFFF;
            case CORRUPTED -> stored[8] ^= 1;
            default -> {}
        }
        this.texture = CanonicalPng.encode(64, stored);
    }

    boolean isOver(long now) {
        return now >= created + millis && fate.kind() != Fate.Kind.NEVER_ENDS;
    }

    boolean yieldsTexture() {
        return fate.kind() != Fate.Kind.FAILS && fate.kind() != Fate.Kind.VANISHES;
    }

    long shortestPollGap() {
        return IntStream.range(1, polls.size())
                .mapToLong(i -> polls.get(i) - polls.get(i - 1))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    Map<String, ?> toJson(String status) {
        return Map.of("id", id, "status", status, "timestamp", created);
    }

    MockResponse.Builder poll(long now, Function<String, Map<String, ?>> skin) {
        polls.add(now);
        if (!isOver(now)) {
            return pending(now < created + millis / 2 ? "waiting" : "processing");
        } else if (fate.kind() == Fate.Kind.ODD_STATES && polls.size() <= ODD_STATES.size()) {
            return pending(ODD_STATES.get(polls.size() - 1));
        }
        return switch (fate.kind()) {
            case VANISHES, FINISHES_UNSEEN -> Answers.error(404, "job_not_found");
            case FAILS ->
                Answers.success(
                        200,
                        "job_failed",
                        Map.of("job", toJson("failed"), "errors", Answers.coded(fate.errorCode(), "failed")));
            default -> {
                Map<String, Object> job = new HashMap<>(toJson("completed"));
                job.put("result", imageHash.substring(0, 32));
                yield Answers.success(
                        200, "job_completed", Map.of("job", job, "skin", skin.apply(CanonicalPng.hash(texture))));
            }
        };
    }

    private MockResponse.Builder pending(String status) {
        return Answers.success(200, "job_pending", Map.of("job", toJson(status)));
    }
}
