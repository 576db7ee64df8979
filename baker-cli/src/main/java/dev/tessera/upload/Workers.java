package dev.tessera.upload;

import dev.tessera.io.Failures;
import dev.tessera.manifest.Skin;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Works through a list of skins on a bounded number of threads, in order, while the caller's thread keeps watch. */
final class Workers {
    private static final long WATCH_INTERVAL = 200;
    private static final long BUSY_PAUSE = 100;

    interface Task {
        /** Returns false to be given this skin again a little later. */
        boolean run(Skin skin) throws IOException;
    }

    interface Watch {
        void look() throws IOException;
    }

    private final Budget budget;
    private final AtomicReference<@Nullable Throwable> crash = new AtomicReference<>();

    Workers(Budget budget) {
        this.budget = budget;
    }

    /** Returns when every thread has ended. The watch is called after each skin and several times a second. */
    void run(List<Skin> skins, int threads, Task task, Watch watch) {
        Queue<Skin> queue = new ConcurrentLinkedQueue<>(skins);
        Queue<Skin> postponed = new ConcurrentLinkedQueue<>();
        int count = Math.min(threads, skins.size());
        CountDownLatch running = new CountDownLatch(count);
        for (int i = 0; i < count; i++) {
            Runnable work = () -> {
                guard(() -> drain(queue, postponed, task, watch));
                running.countDown();
            };
            Thread thread = new Thread(work, "tessera-upload-" + i);
            thread.setDaemon(true);
            thread.start();
        }
        while (!await(running)) {
            budget.enforce();
            guard(watch);
        }
    }

    /** Throws what a step threw that was no failure of the disk, once the caller has saved what it can. */
    void rethrowCrash() {
        Throwable thrown = crash.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Runs a step, turning a failure into the end of the run. */
    void guard(Watch step) {
        try {
            step.look();
        } catch (Stopped e) {
            // The budget already holds the reason.
        } catch (IOException e) {
            budget.halt(Ending.FAILED, explain(e));
        } catch (RuntimeException | Error e) {
            crash.compareAndSet(null, e);
            budget.halt(Ending.FAILED, String.valueOf(e.getMessage()));
        }
    }

    static String explain(IOException e) {
        return Failures.describe(e) + ". Fix that, then run again: no finished upload is repeated.";
    }

    private void drain(Queue<Skin> queue, Queue<Skin> postponed, Task task, Watch watch) throws IOException {
        while (true) {
            Skin skin = queue.poll();
            boolean secondTry = skin == null;
            skin = secondTry ? postponed.poll() : skin;
            if (skin == null) {
                return;
            }
            budget.waitToStart(0);
            if (!task.run(skin)) {
                postponed.add(skin);
                budget.waitToStart(secondTry ? BUSY_PAUSE : 0);
            }
            watch.look();
        }
    }

    private boolean await(CountDownLatch running) {
        try {
            return running.await(WATCH_INTERVAL, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            // The flag stays down, as it would close the files that the results are about to be saved to.
            budget.halt(Ending.INTERRUPTED, "");
            return false;
        }
    }
}
