package dev.tessera.io;

import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The message is shown as it is, so it names the file, the cause and the way out. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
