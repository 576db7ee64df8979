package dev.tessera.upload;

/** Unwinds a worker that is to do no more. {@link Budget} knows why. */
final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
        super(null, null, false, false);
    }
}
