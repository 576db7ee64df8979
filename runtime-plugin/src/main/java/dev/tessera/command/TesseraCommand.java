package dev.tessera.command;

import dev.tessera.catalog.Snapshots;
import dev.tessera.io.InputException;
import dev.tessera.io.Spelling;
import dev.tessera.profile.Profiler;
import dev.tessera.store.MissingBlocks;
import dev.tessera.store.Toggles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** {@code /tessera}: finds the subcommand, checks its permission, and completes arguments. */
public final class TesseraCommand implements AutoCloseable {
    private record Entry(String name, String arguments, String help, Subcommand command) {
        String usage() {
            return ("/tessera " + name + " " + arguments).strip();
        }

        Call call(Sender sender, List<String> words) {
            return new Call(sender, words.subList(1, words.size()), usage());
        }
    }

    private final PerformanceCommand performance;
    private final ProfileCommand profile;
    private final List<Entry> entries;

    public TesseraCommand(
            Server server,
            Snapshots snapshots,
            Toggles toggles,
            MissingBlocks missing,
            Profiler profiler,
            Path dataFolder) {
        performance = new PerformanceCommand(server, snapshots, profiler);
        profile = new ProfileCommand(server, profiler, dataFolder.resolve("profiles"));
        entries = List.of(
                new Entry(
                        "reload",
                        "",
                        "read config.yml and the manifests again",
                        new ReloadCommand(server, snapshots, missing)),
                new Entry(
                        "test",
                        "[block] [static]",
                        "show a block crumbling in front of you",
                        new TestCommand(server, snapshots)),
                new Entry(
                        "status",
                        "",
                        "say what is loaded and running",
                        new StatusCommand(server, snapshots, toggles, missing)),
                new Entry(
                        "toggle",
                        "[player|global] [on|off]",
                        "switch the effect on or off",
                        new ToggleCommand(server, toggles)),
                new Entry("performance", "", "show or hide the live cost in a boss bar", performance),
                new Entry("profile", "<seconds>", "write timers and counters to a file", profile));
    }

    public void run(Sender sender, String... arguments) {
        List<String> words =
                Arrays.stream(arguments).filter(word -> !word.isEmpty()).toList();
        Call whole = new Call(sender, words, "/tessera");
        try {
            Optional<Entry> entry = words.isEmpty() ? Optional.empty() : named(words.get(0));
            if (entry.isPresent()) {
                whole.require(Permissions.of(entry.get().name()));
                entry.get().command().run(entry.get().call(sender, words));
            } else {
                help(whole);
            }
        } catch (InputException e) {
            whole.reply(String.valueOf(e.getMessage()));
        }
    }

    private void help(Call call) {
        List<Entry> allowed = allowed(call.sender());
        if (allowed.isEmpty()) {
            throw new InputException("You need the permission " + Permissions.COMMAND + ".");
        }
        String typed = call.arguments().isEmpty() ? "help" : call.arguments().get(0);
        if (!typed.equalsIgnoreCase("help")) {
            call.reply("There is no /tessera " + typed + "."
                    + Spelling.nearest(typed, names(call.sender()))
                            .map(name -> " Did you mean " + name + "?")
                            .orElse(""));
        }
        allowed.forEach(entry -> call.reply(entry.usage() + " - " + entry.help()));
    }

    /** The last argument is the one being typed, and may be empty. */
    public List<String> suggest(Sender sender, String... arguments) {
        List<String> words = arguments.length == 0 ? List.of("") : List.of(arguments);
        List<String> candidates = words.size() == 1
                ? names(sender)
                : named(words.get(0))
                        .filter(allowed(sender)::contains)
                        .map(entry -> entry.command().suggest(entry.call(sender, words)))
                        .orElse(List.of());
        String typed = words.get(words.size() - 1);
        return candidates.stream()
                .filter(candidate -> candidate.regionMatches(true, 0, typed, 0, typed.length()))
                .toList();
    }

    private Optional<Entry> named(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private List<Entry> allowed(Sender sender) {
        return entries.stream()
                .filter(entry -> sender.hasPermission(Permissions.of(entry.name())))
                .toList();
    }

    private List<String> names(Sender sender) {
        return allowed(sender).stream().map(Entry::name).toList();
    }

    /** Takes down the boss bars, and writes what a running profile has gathered. */
    @Override
    public void close() {
        performance.hideAll();
        profile.finish();
    }
}
