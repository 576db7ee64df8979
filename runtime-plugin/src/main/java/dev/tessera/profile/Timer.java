package dev.tessera.profile;

/** A running timer. Close it on the thread that started it. */
public interface Timer extends AutoCloseable {
    @Override
    void close();
}
