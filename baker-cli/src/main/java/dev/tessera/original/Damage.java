package dev.tessera.original;

import java.io.IOException;

/** A fault in the original's file. The message completes a sentence that names the file. */
final class Damage extends IOException {
    private static final long serialVersionUID = 1L;

    Damage(String cause) {
        super(cause);
    }
}
