package dev.tessera.install;

import dev.tessera.io.AtomicFiles;
import dev.tessera.io.InputException;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestAndPack;
import dev.tessera.manifest.Skin;
import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What it takes to give a server a bake. Each step leaves whole files, and {@code config.yml} follows the files
 * that it relies on, so a running server can reload at any moment and a run that is cut off is finished by the next.
 */
public final class Installation {
    /** The file of a {@link dev.tessera.io.FolderLock}, which would delete a link there without a word. */
    private static final String LOCK = ".tessera.lock";

    private interface Action {
        void run() throws IOException;
    }

    private record Step(List<String> changes, Action action) {}

    private final ServerFolder server;
    private final Ownership ownership;
    private final ServerFiles files;
    private final BakeFolder from;
    private final BakeFolder to;
    private final Consumer<String> notes;
    private final List<Step> steps = new ArrayList<>();

    /**
     * Works the steps out, and changes nothing.
     *
     * @param from holds the bake
     * @param grids those that the server may use, the wanted one first
     * @param upload whether an upload follows, which needs the skin files and rewrites the manifest
     * @param notes is told of waits
     */
    public Installation(
            ServerFolder server,
            BakeFolder from,
            Manifest manifest,
            List<Integer> grids,
            Delivery delivery,
            boolean upload,
            Consumer<String> notes)
            throws IOException {
        this.server = server;
        this.ownership = new Ownership(server);
        this.files = new ServerFiles(ownership);
        this.from = from;
        this.to = server.tessera();
        this.notes = notes;
        planRepairs();
        planBake(manifest, upload);
        planMerge(delivery);
        planConfig(grids, delivery);
        // After config.yml, as an old copy is how the next run would know that assumeLoaded was an install's doing.
        planOldCopies(delivery);
    }

    /** Throws now what the plan would throw after the bake, and returns what will still keep the pack from players. */
    public static Optional<String> check(ServerFolder server, List<Integer> grids, Delivery delivery)
            throws IOException {
        if (delivery.merger().isPresent()) {
            delivery.merger().get().copy(server).requireFree();
        }
        ConfigEdit config = new ConfigEdit(server);
        config.apply(grids, delivery);
        if (!config.changes().isEmpty() && Files.exists(config.file()) && !Files.isWritable(config.file())) {
            throw new InputException(config.file() + " is read-only. Make it writable, or set these yourself: "
                    + String.join(", ", config.changes()));
        }
        return delivery.obstacle(server, config.settings().resourcePack());
    }

    /** A line for each, such as "write plugins/Tessera/heads.json". */
    public List<String> changes() {
        return steps.stream().flatMap(step -> step.changes().stream()).toList();
    }

    public void run() throws IOException {
        for (Step step : steps) {
            step.action().run();
        }
    }

    private void planRepairs() throws IOException {
        List<Path> roots = new InstalledFiles(server).leftToRoot();
        if (!roots.isEmpty()) {
            String what = roots.size() == 1 ? server.name(roots.get(0)) : roots.size() + " files of root's";
            plan("give " + what + " to the owner of the server's folder", () -> roots.forEach(ownership::handOver));
        }
        Path lock = to.root().resolve(LOCK);
        if (Files.isSymbolicLink(lock)) {
            plan("delete the link " + server.name(lock), () -> Files.deleteIfExists(lock));
        }
    }

    private void planBake(Manifest manifest, boolean upload) throws IOException {
        InstalledBake installed = new InstalledBake(server);
        planKeeping(installed, manifest.withHosted(installed.hosted()));
        List<Path> skins = upload || Files.isDirectory(to.skins()) ? missingSkins(manifest) : List.of();
        if (!skins.isEmpty()) {
            plan("write " + skins.size() + " files in " + server.name(to.skins()), () -> copySkins(skins));
        }
        List<String> changes = new ArrayList<>();
        boolean newPack = !ServerFiles.isCopy(from.resourcePack(), to.resourcePack());
        // A new pack and an upload each write the manifest too, even one that reads the same.
        boolean losesLink = (newPack || upload) && Files.isSymbolicLink(to.manifest());
        if (losesLink || !installed.hasManifest(manifest.withHosted(installed.hosted()))) {
            changes.add(writing(to.manifest()));
        }
        if (newPack) {
            changes.add(writing(to.resourcePack()));
        }
        if (!changes.isEmpty()) {
            steps.add(new Step(changes, () -> publish(manifest)));
        }
        List<Path> unused = unusedSkins(manifest);
        if (!unused.isEmpty()) {
            plan("delete " + unused.size() + " unused files in " + server.name(to.skins()), () -> delete(unused));
        }
        if (!ServerFiles.isCopy(from.skipped(), to.skipped())) {
            plan(writing(to.skipped()), () -> files.copy(from.skipped(), to.skipped()));
        }
    }

    private void planKeeping(InstalledBake installed, Manifest next) throws IOException {
        Optional<Manifest> heads = installed.headsToKeep(next);
        if (heads.isPresent()) {
            // The plugin reads these in order of name, so the digit lets the operator's own files win, as they did.
            Path stem = to.root().resolve("heads").resolve(installed.isImport() ? "0-imported" : "0-earlier");
            byte[] content = InstalledBake.bytes(heads.get());
            Path file = ServerFiles.nameToKeep(content, stem, ".json");
            plan(
                    "keep the uploaded heads of " + server.name(to.manifest()) + " in use as " + server.name(file)
                            + "; delete that once the new bake is uploaded",
                    () -> files.write(file, content));
        }
        planBackup(to.manifest(), installed.whyBackUp(next));
        planBackup(to.resourcePack(), installed.whyBackUpPack());
    }

    private void planBackup(Path file, Optional<String> reason) throws IOException {
        if (reason.isPresent()) {
            Path copy = ServerFiles.nameToKeep(
                    Files.readAllBytes(file), file.resolveSibling(file.getFileName() + ".bak"), "");
            plan(
                    "keep " + server.name(file) + ", " + reason.get() + ", as " + copy.getFileName(),
                    () -> files.copy(file, copy));
        }
    }

    private void publish(Manifest manifest) throws IOException {
        files.createFolder(to.root());
        try (ManifestAndPack pair = ManifestAndPack.lock(to.manifest(), notes)) {
            pair.stagePack(out -> Files.copy(from.resourcePack(), out));
            // Read again under the lock, as an upload may be marking skins.
            pair.publish(manifest.withHosted(new InstalledBake(server).hosted()));
        }
        ownership.handOver(to.manifest());
        ownership.handOver(to.resourcePack());
    }

    private List<Path> missingSkins(Manifest manifest) throws IOException {
        List<Path> missing = new ArrayList<>();
        for (Skin skin : manifest.skins()) {
            if (!ServerFiles.isCopy(from.skin(skin), to.skin(skin))) {
                missing.add(from.skin(skin));
            }
        }
        return missing;
    }

    private void copySkins(List<Path> skins) throws IOException {
        for (Path skin : skins) {
            files.writeOneOfMany(to.skins().resolve(String.valueOf(skin.getFileName())), Files.readAllBytes(skin));
        }
    }

    private List<Path> unusedSkins(Manifest manifest) throws IOException {
        Set<Path> used = manifest.skins().stream().map(to::skin).collect(Collectors.toSet());
        return ServerFolder.list(to.skins()).stream()
                .filter(file -> !used.contains(file) && (BakeFolder.isSkinName(file) || AtomicFiles.isTemporary(file)))
                .toList();
    }

    private static void delete(List<Path> unused) throws IOException {
        for (Path file : unused) {
            Files.deleteIfExists(file);
        }
    }

    private void planMerge(Delivery delivery) throws IOException {
        if (delivery.merger().isPresent()) {
            MergedCopy copy = delivery.merger().get().copy(server);
            copy.requireFree();
            if (!copy.holds(from.resourcePack())) {
                plan(
                        copy.zipped() ? writing(copy.path()) : "write " + server.name(copy.path()),
                        () -> copy.write(from.resourcePack(), files));
            }
        }
    }

    private void planOldCopies(Delivery delivery) throws IOException {
        for (PackPlugin plugin : PackPlugin.values()) {
            MergedCopy copy = plugin.copy(server);
            if (!delivery.merger().equals(Optional.of(plugin)) && copy.isOurs()) {
                // An older copy that is still merged would hide the new one.
                plan("delete " + server.name(copy.path()), copy::remove);
            }
        }
    }

    private void planConfig(List<Integer> grids, Delivery delivery) {
        ConfigEdit config = new ConfigEdit(server);
        config.apply(grids, delivery);
        List<String> changes = config.changes().stream()
                .map(change -> "set " + change + " in " + server.name(config.file()))
                .toList();
        if (!changes.isEmpty()) {
            steps.add(new Step(changes, () -> files.edit(config.file(), config.bytes())));
        }
    }

    private String writing(Path file) throws IOException {
        return Files.isSymbolicLink(file)
                ? "replace the link " + server.name(file) + " with a file; " + Files.readSymbolicLink(file)
                        + " stays as it is"
                : "write " + server.name(file);
    }

    private void plan(String change, Action action) {
        steps.add(new Step(List.of(change), action));
    }
}
