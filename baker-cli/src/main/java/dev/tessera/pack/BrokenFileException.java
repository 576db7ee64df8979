package dev.tessera.pack;

import dev.tessera.io.InputException;

/** A file in a pack that cannot be used. It should cost only what depends on that file. */
public final class BrokenFileException extends InputException {
    private static final long serialVersionUID = 1L;

    public BrokenFileException(String pack, String file, String cause) {
        super(pack + ": " + file + ": " + cause);
    }
}
