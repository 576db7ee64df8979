package dev.tessera.command;

import dev.tessera.catalog.Snapshots;
import dev.tessera.profile.Profile;
import dev.tessera.profile.Profiler;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps a boss bar up to date for those who asked. With nobody left, it stops the profiler and schedules nothing. */
final class PerformanceCommand implements Subcommand {
    private static final long REFRESH_MILLIS = 1000;

    private final Server server;
    private final Snapshots snapshots;
    private final Profiler profiler;
    private final Set<UUID> viewers = new HashSet<>();
    private Profiler.@Nullable Watch watch;

    PerformanceCommand(Server server, Snapshots snapshots, Profiler profiler) {
        this.server = server;
        this.snapshots = snapshots;
        this.profiler = profiler;
    }

    @Override
    public synchronized void run(Call call) {
        call.expectAtMost(0);
        UUID player = call.player("Only a player can see a boss bar. Try /tessera profile 10.");
        if (viewers.remove(player)) {
            server.hideBar(player);
            stopIfUnwatched();
            call.reply("The performance bar is off.");
            return;
        }
        viewers.add(player);
        server.showBar(player, "Tessera: measuring", 0);
        if (watch == null) {
            watch = profiler.watch();
            schedule(watch);
        }
        call.reply("The performance bar is on. Run the command again to hide it.");
    }

    private void schedule(Profiler.Watch running) {
        server.runAsync(() -> refresh(running), REFRESH_MILLIS);
    }

    private synchronized void refresh(Profiler.Watch running) {
        if (!running.equals(watch)) {
            return;
        }
        Profile lap = running.lap();
        int animations = server.animations();
        int cap = snapshots.current().settings().maxConcurrentFakeBlocks();
        String text = String.format(
                Locale.ROOT,
                "Tessera: %d/%d animations | %,d entities | %,.1f kB/s | %,.0f µs/tick",
                animations,
                cap,
                server.entities(),
                lap.kilobytesPerSecond(),
                lap.microsPerTick());
        float fill = Math.min(1, (float) animations / Math.max(1, cap));
        viewers.removeIf(player -> !server.showBar(player, text, fill));
        stopIfUnwatched();
        if (watch != null) {
            schedule(running);
        }
    }

    synchronized void hideAll() {
        viewers.forEach(server::hideBar);
        viewers.clear();
        stopIfUnwatched();
    }

    private void stopIfUnwatched() {
        if (viewers.isEmpty() && watch != null) {
            watch.close();
            watch = null;
        }
    }
}
