package dev.tessera.engine.server;

/** Work that repeats once a server tick. */
@FunctionalInterface
public interface Ticker {
    /** Returns false when it is finished and must not be called again. */
    boolean tick();
}
