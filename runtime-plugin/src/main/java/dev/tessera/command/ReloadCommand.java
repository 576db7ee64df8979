package dev.tessera.command;

import dev.tessera.catalog.Snapshots;
import dev.tessera.store.MissingBlocks;

record ReloadCommand(Server server, Snapshots snapshots, MissingBlocks missing) implements Subcommand {
    @Override
    public void run(Call call) {
        call.expectAtMost(0);
        server.runAsync(
                () -> {
                    Snapshots.Outcome outcome = snapshots.reload();
                    if (outcome.loaded()) {
                        missing.forget();
                    }
                    call.reply(outcome.summary());
                    outcome.problems().forEach(call::reply);
                },
                0);
    }
}
