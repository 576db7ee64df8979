package dev.tessera.command;

import java.util.List;

interface Subcommand {
    /** Refuses by throwing an {@link dev.tessera.io.InputException}, whose message the sender is shown. */
    void run(Call call);

    /** All that the last argument could be. The caller picks those that fit what has been typed of it. */
    default List<String> suggest(Call call) {
        return List.of();
    }
}
