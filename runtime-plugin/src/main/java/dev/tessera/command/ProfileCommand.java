package dev.tessera.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.io.AtomicFiles;
import dev.tessera.io.Failures;
import dev.tessera.io.InputException;
import dev.tessera.profile.Profiler;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

final class ProfileCommand implements Subcommand {
    private static final int MAX_SECONDS = 3600;

    private record Running(Call call, Profiler.Watch watch) {}

    private final Server server;
    private final Profiler profiler;
    private final Path folder;
    private final AtomicReference<@Nullable Running> running = new AtomicReference<>();

    ProfileCommand(Server server, Profiler profiler, Path folder) {
        this.server = server;
        this.profiler = profiler;
        this.folder = folder;
    }

    @Override
    public void run(Call call) {
        if (call.arguments().size() != 1) {
            throw call.misuse();
        }
        String typed = call.arguments().get(0);
        int seconds = typed.matches("\\d{1,4}[sS]?") ? Integer.parseInt(typed.replaceFirst("\\D", "")) : 0;
        if (seconds < 1 || seconds > MAX_SECONDS) {
            throw new InputException("Give a number of seconds from 1 to " + MAX_SECONDS + ", not " + typed + ".");
        }
        Running started = new Running(call, profiler.watch());
        if (!running.compareAndSet(null, started)) {
            started.watch().close();
            throw new InputException("A profile is already being taken. Wait for it to end.");
        }
        call.reply("Profiling for " + seconds + " s.");
        server.runAsync(this::finish, seconds * 1000L);
    }

    void finish() {
        Running ended = running.getAndSet(null);
        if (ended == null) {
            return;
        }
        List<String> report;
        try (Profiler.Watch watch = ended.watch()) {
            report = watch.lap().report();
        }
        String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace(':', '-');
        Path file = folder.resolve("profile-" + time + ".txt");
        try {
            AtomicFiles.write(file, (String.join("\n", report) + "\n").getBytes(UTF_8));
            announce(ended, "Wrote " + file);
        } catch (IOException e) {
            announce(ended, "Could not write " + Failures.describe(e) + ". Here is the profile:");
            report.forEach(line -> announce(ended, line));
        }
    }

    private void announce(Running ended, String line) {
        server.log(line);
        ended.call().replyLater(line);
    }

    @Override
    public List<String> suggest(Call call) {
        return call.arguments().size() == 1 ? List.of("10", "30", "60") : List.of();
    }
}
