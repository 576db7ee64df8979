package dev.tessera.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.install.ConfigEdit;
import dev.tessera.install.Delivery;
import dev.tessera.install.DetectedVersion;
import dev.tessera.install.Installation;
import dev.tessera.install.InstalledBake;
import dev.tessera.install.InstalledFiles;
import dev.tessera.install.ServerFolder;
import dev.tessera.install.ServerPacks;
import dev.tessera.io.FolderLock;
import dev.tessera.io.InputException;
import dev.tessera.io.Sha1;
import dev.tessera.manifest.Manifest;
import dev.tessera.pack.PackStack;
import dev.tessera.skin.BakeFolder;
import dev.tessera.upload.UploadOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        header = "Bake for a server and put the result in its plugins/Tessera.",
        description =
                "Finds the server's version, grid size, data packs and generated resource packs, and sets the pack"
                        + " up to reach its players. The options of bake override what it finds. The server may be running.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tessera install /srv/minecraft",
            "  tessera install . --dry-run",
            "  tessera install . --grid 8 --pack my-pack.zip --fetch-resource-pack"
        })
final class InstallCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(paramLabel = "SERVER_DIR", description = "The folder that holds server.properties.")
    private Path folder;

    @Option(names = "--dry-run", description = "Show the changes and make none.")
    private boolean dryRun;

    @Option(
            names = "--fetch-resource-pack",
            description = "Download the resource-pack of server.properties and bake it in.")
    private boolean fetch;

    @Option(names = "--no-server-packs", description = "Leave out the server's data packs and resource packs.")
    private boolean noServerPacks;

    @Option(
            names = "--no-merge",
            description = "Have Tessera serve its pack even if another plugin builds the server's.")
    private boolean noMerge;

    @Mixin
    private PackOptions packOptions;

    @Mixin
    private BakeOptions bakeOptions;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to keep the whole bake, with its preview. Default: in the cache.")
    private @Nullable Path out;

    @Mixin
    private CacheOption cacheOption;

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    private boolean json;

    @Option(
            names = "--upload",
            description = "Then upload the skins, for players who decline the pack. The key is in MINESKIN_API_KEY.")
    private boolean upload;

    @Mixin
    private UploadOptions uploadOptions;

    InstallCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        bakeOptions.check();
        ServerFolder server = new ServerFolder(folder);
        checkOptions(server);
        Path cache = cacheOption.folder(host);
        Path work = cache.resolve("install").resolve(nameInCache(server));
        InstallReport report = new InstallReport(host, server, json, dryRun);
        Delivery delivery = Delivery.of(server, noMerge, host::warn);
        // Two installs into one server would bake into one folder.
        FolderLock lock = FolderLock.take(
                work, () -> host.note("another install into " + folder + " is running; waiting for it"));
        BakeSummary summary;
        try (lock) {
            summary = install(server, delivery, cache, work, report);
        }
        UploadOutcome outcome = upload && !dryRun
                ? uploadOptions.upload(host, server.tessera(), cache, new InstalledFiles(server)::handOverUpload)
                : null;
        report.end(summary, outcome);
        return outcome == null ? ExitCode.DONE : UploadOptions.exitCode(outcome);
    }

    private BakeSummary install(ServerFolder server, Delivery delivery, Path cache, Path work, InstallReport report)
            throws IOException {
        InstalledBake installed = new InstalledBake(server);
        List<Integer> wanted = bakeOptions
                .grids()
                .orElseGet(() -> List.of(new ConfigEdit(server).settings().chunkGridSize()));
        List<Integer> grids = union(wanted, installed.hostedGrids());
        Optional<String> obstacle = Installation.check(server, wanted, delivery);
        Optional<DetectedVersion> version =
                packOptions.namesVersion() ? Optional.empty() : DetectedVersion.of(server, host::warn);
        if (version.isPresent() && version.get().isTooOld()) {
            throw new InputException(version.get().source() + " says that this server runs Minecraft "
                    + version.get().id()
                    + ", and Tessera needs 1.21.4 or newer. If you have updated it, add --minecraft VERSION.");
        }
        Path download = fetch ? work.resolve("server-resource-pack.zip") : null;
        ServerPacks found = noServerPacks
                ? ServerPacks.NONE
                : ServerPacks.of(server, delivery.plugins(), download, host.environment(), host::warn);
        report.found(version, grids, found, delivery);

        BakeFolder bake = bakeFolder(work);
        Map<String, String> hosted = new HashMap<>(uploadOptions.known(cache));
        hosted.putAll(installed.hosted());
        BakeSummary summary;
        try (PackStack packs = packOptions.openFor(
                host, cache, version.map(DetectedVersion::id).orElse(null), found)) {
            summary = bakeOptions.bake(host, packs, grids, hosted, bake);
            List<Integer> useful = union(wanted, InstalledBake.hostedGrids(summary.manifest()));
            if (!useful.containsAll(grids)) {
                // Left in, they would swell the pack until the next run dropped them.
                host.note("No uploaded skin is left at some grid sizes; baking only " + useful);
                summary = bakeOptions.bake(host, packs, useful, hosted, bake);
            }
        }
        Manifest manifest =
                version.isEmpty() ? summary.manifest() : version.get().noteIn(summary.manifest(), host::warn);
        Installation installation = new Installation(server, bake, manifest, wanted, delivery, upload, host::note);
        if (!dryRun) {
            installation.run();
        }
        report.installed(summary, installation.changes(), delivery);
        obstacle.ifPresent(host::warn);
        return summary;
    }

    private BakeFolder bakeFolder(Path work) throws IOException {
        if (out != null && !dryRun) {
            return new BakeFolder(out);
        }
        BakeFolder cached = new BakeFolder(work.resolve("bake"));
        // A bake takes over its predecessor's marks, and the server's manifest may have dropped some since.
        Files.deleteIfExists(cached.manifest());
        return cached;
    }

    private static List<Integer> union(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private void checkOptions(ServerFolder server) throws IOException {
        if (fetch && noServerPacks) {
            throw new InputException("--fetch-resource-pack and --no-server-packs contradict each other; give one");
        }
        Path own = server.tessera().root();
        if (Files.exists(own) && !Files.isDirectory(own)) {
            throw new InputException(own + " is a file where the plugin's folder belongs; move it away");
        }
        if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
            throw new InputException("--out: " + out + " is a file; name a folder");
        }
        if (out != null && isSame(out, own)) {
            throw new InputException(
                    "--out: the install writes " + own + " by itself; leave --out out, or name another folder");
        }
        if (packOptions.includes(server.tessera().resourcePack())
                || (out != null && packOptions.includes(new BakeFolder(out).resourcePack()))) {
            throw new InputException(
                    "--pack names a resource-pack.zip that the install writes. Leave it out, or rename it.");
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            return Files.isSameFile(one, other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private static String nameInCache(ServerFolder server) throws IOException {
        byte[] digest =
                Sha1.newDigest().digest(server.root().toRealPath().toString().getBytes(UTF_8));
        return HexFormat.of().formatHex(digest, 0, 6);
    }
}
