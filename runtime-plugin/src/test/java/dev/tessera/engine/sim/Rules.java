package dev.tessera.engine.sim;

/** A broken rule is an error and not an exception, so that the engine does not swallow it. */
final class Rules {
    private Rules() {}

    static void require(boolean kept, String rule) {
        if (!kept) {
            throw new AssertionError(rule);
        }
    }
}
