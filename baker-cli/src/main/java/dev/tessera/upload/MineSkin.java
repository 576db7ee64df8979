package dev.tessera.upload;

import dev.tessera.net.HttpClients;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** MineSkin's queue with patience added: pacing, polling, and asking again where that can help. */
final class MineSkin {
    private static final int RETRIES = 3;
    /** About five minutes, so that a short outage does not end a run of days. */
    private static final int OUTAGE_RETRIES = 10;

    private static final long POLL_INTERVAL = 1000;
    private static final long LONGEST_POLL_INTERVAL = 10_000;
    private static final long LONGEST_JOB = 15 * Plan.MINUTE;
    private static final long USUAL_JOB = 2000;

    private final MineSkinApi api;
    private final String address;
    private final Budget budget;
    private final Progress progress;
    private final Pacer pacer;
    private final FirstPoll firstPoll = new FirstPoll(POLL_INTERVAL);
    private volatile boolean hasAnswered;
    private double jobMillis;

    /** Asks for the account's grants, which also tries the key. */
    MineSkin(MineSkinApi api, String address, Budget budget, Progress progress) {
        this.api = api;
        this.address = address;
        this.budget = budget;
        this.progress = progress;
        // A key with no user behind it gets a 404 here, and may still upload.
        this.pacer =
                new Pacer(Plan.granted(persist(api::me, always(budget::waitToStart), reply -> reply.status() == 404)));
    }

    Plan plan() {
        return pacer.plan();
    }

    /** Goes by the plan until a job has shown how fast the service is. */
    synchronized Duration estimate(int skins) {
        return jobMillis == 0 ? plan().estimate(skins) : pacer.estimate(skins, jobMillis, budget.now());
    }

    /**
     * Submits a skin and follows its job. The last reply holds the skin or says why there is none.
     *
     * @param hosted asked before a submission that failed is repeated, as only its reply may have been lost
     * @return empty if the skin turned out to be hosted
     */
    Optional<Reply> generate(String hash, byte[] png, BooleanSupplier hosted) {
        AtomicLong submitted = new AtomicLong();
        AtomicBoolean arrived = new AtomicBoolean();
        BiPredicate<Reply, Long> pause = (refusal, delay) -> {
            boolean limited = Remedy.of(refusal) == Remedy.WAIT;
            boolean unexplained = !limited && refusal.code().isEmpty();
            budget.waitToStart(unexplained ? Math.max(delay, timeToArrive()) : delay);
            arrived.set(!limited && hosted.getAsBoolean());
            return !arrived.get();
        };
        Reply first = persist(() -> submit(hash, png, submitted), pause, any -> false);
        return arrived.get() ? Optional.empty() : Optional.of(follow(first, submitted.get()));
    }

    private Reply follow(Reply first, long submitted) {
        Reply reply = first;
        Optional<String> job = reply.text("job", "id").filter(id -> id.matches("[\\w-]{1,64}"));
        for (int polls = 0; job.isPresent() && isPending(reply); polls++) {
            long age = budget.now() - submitted;
            if (age > LONGEST_JOB) {
                return reply;
            }
            long delay =
                    polls == 0 ? firstPoll.delay() : Math.max(POLL_INTERVAL, Math.min(age / 8, LONGEST_POLL_INTERVAL));
            budget.waitToFinish(delay);
            reply = persist(() -> api.poll(job.get()), always(budget::waitToFinish), any -> false);
            if (polls == 0) {
                firstPoll.learn(delay, isPending(reply));
            }
        }
        if (reply.textureHash().isPresent()) {
            learnJobTime(budget.now() - submitted);
        }
        return reply;
    }

    /** Whatever the state is called, and even if it says completed: a job is over once it has a skin or has failed. */
    static boolean isPending(Reply reply) {
        return reply.succeeded() && !reply.jobFailed() && reply.textureHash().isEmpty();
    }

    private Reply submit(String hash, byte[] png, AtomicLong submitted) {
        while (true) {
            submitted.set(budget.now());
            long delay = pacer.take(submitted.get());
            if (delay == 0) {
                break;
            }
            progress.waiting(delay);
            budget.waitToStart(delay);
        }
        Reply reply = api.submit(hash, png);
        if (!reply.succeeded() && Remedy.of(reply) == Remedy.WAIT) {
            pacer.refund(submitted.get());
        }
        pacer.observe(reply, budget.now());
        return reply;
    }

    /**
     * Repeats a call until it succeeds or its refusal is final for this skin. One that is final for all ends the run.
     *
     * @param pause waits this many milliseconds after a refusal, and says whether the call is still needed
     */
    private Reply persist(Supplier<Reply> call, BiPredicate<Reply, Long> pause, Predicate<Reply> acceptable) {
        int faults = 0;
        for (int round = 0; ; round++) {
            Reply reply = call.get();
            if (reply.succeeded() || acceptable.test(reply)) {
                hasAnswered = true;
                reply.text("warnings", "message").ifPresent(warning -> progress.warnOnce("MineSkin says: " + warning));
                return reply;
            }
            Remedy remedy = Remedy.of(reply);
            boolean again = switch (remedy) {
                case WAIT -> true;
                case RETRY -> faults++ < RETRIES;
                case OUTLAST -> faults++ < (hasAnswered ? OUTAGE_RETRIES : RETRIES);
                default -> false;
            };
            if (!again) {
                if (remedy == Remedy.OUTLAST) {
                    budget.abort(
                            Ending.FAILED,
                            "MineSkin is not answering at " + address + " (" + reply.describe()
                                    + "). Check the connection and the proxy settings, then run again.");
                }
                abortIfHopeless(reply);
                return reply;
            }
            // Refusals often ask for no wait at all, so there is always one of our own.
            long backOff = Math.min(1000L << Math.min(round, 6), Plan.MINUTE);
            long delay = Math.max(backOff, Pacer.demandedWait(reply, budget.now()));
            if (remedy == Remedy.WAIT) {
                progress.waiting(delay);
            } else if (remedy == Remedy.OUTLAST && faults == RETRIES + 1) {
                progress.warn("MineSkin is not answering (" + reply.describe() + "); still trying.");
            }
            if (!pause.test(reply, delay)) {
                return reply;
            }
        }
    }

    private static BiPredicate<Reply, Long> always(LongConsumer wait) {
        return (refusal, delay) -> {
            wait.accept(delay);
            return true;
        };
    }

    /** Ends the run if the account or the request is at fault, as no other skin could pass either. */
    void abortIfHopeless(Reply reply) {
        Remedy remedy = Remedy.of(reply);
        String cause = " (" + reply.describe() + "). ";
        if (remedy == Remedy.FIX_ACCOUNT) {
            budget.abort(
                    Ending.BAD_KEY,
                    "MineSkin refused the key" + cause + ApiKey.ADVICE + " A key that is limited to certain addresses"
                            + " or agents must allow this computer and " + HttpClients.USER_AGENT + ".");
        } else if (remedy == Remedy.FIX_REQUEST) {
            budget.abort(
                    Ending.FAILED,
                    address + " refused the request" + cause
                            + "Check --mineskin-url and the proxy settings, or update Tessera.");
        }
    }

    /** How long after a submission its texture should be on the host. */
    private synchronized long timeToArrive() {
        return Math.min(Plan.MINUTE, Math.round(1.5 * (jobMillis == 0 ? USUAL_JOB : jobMillis)));
    }

    private synchronized void learnJobTime(long millis) {
        double sample = Math.max(1, millis);
        jobMillis = jobMillis == 0 ? sample : jobMillis + (sample - jobMillis) / 32;
    }
}
