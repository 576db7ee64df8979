package dev.tessera.engine.server;

/** Wall-clock time, which a client's mining follows even when the server lags: {@code System::nanoTime}. */
@FunctionalInterface
public interface Clock {
    long nanos();
}
