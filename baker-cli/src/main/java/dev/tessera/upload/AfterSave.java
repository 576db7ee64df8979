package dev.tessera.upload;

import java.io.IOException;

/** Runs each time that an upload has written to its folder, also when a signal ends it. */
@FunctionalInterface
public interface AfterSave {
    AfterSave NOTHING = () -> {};

    void run() throws IOException;
}
