package dev.tessera.minecraft;

import org.jspecify.annotations.Nullable;

/** A fault of the network or the server. Unchecked, so that it passes through a file's writer as itself. */
final class DownloadException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean passing;

    DownloadException(String url, String reason, boolean passing, @Nullable Throwable cause) {
        super(url + ": " + reason, cause);
        this.passing = passing;
    }

    /** Whether asking again may help. */
    boolean isPassing() {
        return passing;
    }
}
