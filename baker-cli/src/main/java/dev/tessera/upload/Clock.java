package dev.tessera.upload;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Time as the uploader sees it, so that tests pass hours without sleeping. */
public interface Clock {
    /** Milliseconds since the epoch. It never runs backwards. */
    long now();

    /** Returns after this long, or as soon as the latch opens. */
    void sleep(long millis, CountDownLatch wake) throws InterruptedException;

    static Clock system() {
        long epoch = System.currentTimeMillis();
        long start = System.nanoTime();
        return new Clock() {
            @Override
            public long now() {
                return epoch + (System.nanoTime() - start) / 1_000_000;
            }

            @Override
            public void sleep(long millis, CountDownLatch wake) throws InterruptedException {
                wake.await(millis, TimeUnit.MILLISECONDS);
            }
        };
    }
}
