package dev.tessera.upload;

import dev.tessera.io.Failures;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** Mojang's texture host. It is asked only at the configured address, and never shown the key. */
final class TextureHost {
    enum Answer {
        /** It has a texture with the skin's pixels. */
        SAME,
        DIFFERENT,
        ABSENT,
        /** It could not be asked. */
        UNKNOWN
    }

    private static final int RETRIES = 4;
    private static final int FAILURES_BEFORE_GIVING_UP = 8;
    private static final long LONGEST_TEXTURE = 1 << 20;

    private final OkHttpClient http;
    private final String prefix;
    private final Budget budget;
    private final Progress progress;
    private final AtomicInteger failuresInARow = new AtomicInteger();
    private final AtomicLong lastFailure = new AtomicLong();

    TextureHost(OkHttpClient http, String prefix, Budget budget, Progress progress) {
        this.http = http;
        this.prefix = prefix;
        this.budget = budget;
        this.progress = progress;
    }

    /**
     * A look-up that may save an upload. Once the host seems down, thousands of them would only add time-outs, so one
     * a minute is made until it answers again.
     */
    Answer search(String texture, String hash) {
        if (failuresInARow.get() < FAILURES_BEFORE_GIVING_UP) {
            return compare(texture, hash);
        }
        long last = lastFailure.get();
        boolean due = budget.now() >= last + Plan.MINUTE && lastFailure.compareAndSet(last, budget.now());
        return due ? ask(texture, hash, 0) : Answer.UNKNOWN;
    }

    /** Whether the texture of this name shows the skin with this computed hash. */
    Answer compare(String texture, String hash) {
        return ask(texture, hash, RETRIES);
    }

    private Answer ask(String texture, String hash, int retries) {
        for (int round = 0; ; round++) {
            long delay = 500L << round;
            Request request = new Request.Builder().url(prefix + texture).build();
            try (Response response = http.newCall(request).execute()) {
                long demanded = Pacer.demandedWait(Reply.of(response.code(), response.headers(), ""), budget.now());
                delay = Math.max(delay, Math.min(demanded, Plan.MINUTE));
                Answer answer = read(response, hash);
                failuresInARow.set(0);
                return answer;
            } catch (IOException e) {
                if (round == retries) {
                    lastFailure.set(budget.now());
                    failuresInARow.incrementAndGet();
                    progress.warnOnce("The texture host at " + prefix + " cannot be asked (" + Failures.reason(e)
                            + "), so some skins that are already there may count as new.");
                    return Answer.UNKNOWN;
                }
            }
            budget.waitToFinish(delay);
        }
    }

    private static Answer read(Response response, String hash) throws IOException {
        if (response.code() == 404 || response.code() == 410) {
            return Answer.ABSENT;
        } else if (response.code() != 200) {
            throw new IOException("HTTP " + response.code());
        }
        // The status alone proves nothing: a captive portal answers 200 to everything.
        byte[] body = response.peekBody(LONGEST_TEXTURE).bytes();
        if (body.length < 4 || body[1] != 'P' || body[2] != 'N' || body[3] != 'G') {
            throw new IOException("the answer is not a PNG image");
        }
        return SkinPixels.matching(body, hash).isPresent() ? Answer.SAME : Answer.DIFFERENT;
    }
}
