package dev.tessera.install;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.tessera.cli.Run;
import dev.tessera.config.ConfigFile;
import dev.tessera.config.FastBreaks;
import dev.tessera.config.Options;
import dev.tessera.config.PackHost;
import dev.tessera.config.Settings;
import dev.tessera.effect.Style;
import dev.tessera.io.Sha1;
import dev.tessera.manifest.ManifestWriter;
import dev.tessera.pack.Kind;
import dev.tessera.pack.PackFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstallTest {
    private TestServer server;

    @BeforeEach
    void makeServer(@TempDir Path home) throws IOException {
        server = new TestServer(home);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNewServerGetsAMatchingPairAndTheBestSettings(boolean startedOnce) throws IOException {
        if (startedOnce) {
            ConfigFile.load(server.tessera);
        }

        Run run = server.install().ok();

        assertThat(run.out()).contains("1.21.4, from version_history.json", "Run /tessera reload");
        assertThat(ServerFolder.list(server.tessera))
                .map(file -> file.getFileName().toString())
                .containsExactly("config.yml", "heads.json", "resource-pack.zip", "skipped.txt");
        assertThat(Sha1.of(server.tessera.resolve("resource-pack.zip")))
                .isEqualTo(server.manifest().resourcePackSha1());
        assertThat(server.manifest().pack().gameVersion()).isEqualTo("1.21.4");
        Run.tessera(server.home, "verify", server.tessera).ok();
        assertThat(server.settings())
                .isEqualTo(Settings.defaults()
                        .with(Options.RESOURCE_PACK_HOST, PackHost.GAME_PORT)
                        .with(Options.STYLE, Style.FALL)
                        .with(Options.FAST_BREAKS, FastBreaks.BURST)
                        .with(Options.EXPLOSIONS, true)
                        .with(Options.MAX_CONCURRENT_FAKE_BLOCKS, 100));
        assertThat(Files.readAllLines(server.tessera.resolve("config.yml")))
                .containsAll(ConfigFile.defaultText()
                        .lines()
                        .filter(line -> line.contains("#"))
                        .toList());
    }

    @Test
    void aDryRunShowsWhatTheRealOneDoesAndASecondChangesNothing() throws IOException {
        server.plugin("CraftEngine");
        Map<Path, String> before = server.files();

        JsonElement planned = changes(server.install("--dry-run", "--json"));
        assertThat(server.files()).isEqualTo(before);
        assertThat(changes(server.install("--json"))).isEqualTo(planned).isNotEqualTo(new JsonArray());

        Map<Path, String> after = server.files();
        assertThat(server.install().ok().out()).contains("Nothing to change");
        assertThat(server.files()).isEqualTo(after);
    }

    @Test
    void theGridIsTheServersUnlessOneIsGiven() throws IOException {
        Path config = server.write("plugins/Tessera/config.yml", "config-version: 1\nchunkGridSize: 2 # few\n");

        server.install().ok();
        assertThat(server.manifest().grids()).containsExactly(2);
        server.install("--grid", "1").ok();

        assertThat(server.manifest().grids()).containsExactly(1);
        assertThat(config).hasContent("config-version: 1\nchunkGridSize: 1 # few\nresourcePack:\n  host: game-port\n");
    }

    @Test
    void afterAnUpdateWhatIsHostedStaysEvenAtAnotherGrid() throws IOException {
        server.install().ok();
        String hash = server.skins("dirt").get(0);
        ManifestWriter.write(server.manifest().withHosted(Map.of(hash, hash)), server.tessera.resolve("heads.json"));
        server.write("plugins/Tessera/config.yml", "chunkGridSize: 2\n");
        server.runs("1.21.5");

        assertThat(server.install().ok().err()).contains("Using Minecraft 1.21.5");

        assertThat(server.manifest().hosted()).containsOnlyKeys(hash);
        assertThat(server.manifest().grids()).containsExactly(2, 4);
    }

    @Test
    void theServersVersionIsRecordedUnlessTheGivenGameNamesAnother() throws IOException {
        Path nameless = PackFiles.read(Run.SAMPLE_PACK)
                .with(Kind.BLOCKSTATE, "air", "{}")
                .zip(server.home.resolve("assets.zip"));
        server.runs("1.21.5");

        server.install("--pack", nameless).ok();
        assertThat(server.manifest().pack().gameVersion()).isEqualTo("1.21.5");

        Run older = server.install("--pack", server.home.resolve(".minecraft/versions/1.21.4/1.21.4.jar"));
        assertThat(older.ok().err()).contains("the bake is of Minecraft 1.21.4, and the server runs 1.21.5");
        assertThat(server.manifest().pack().gameVersion()).isEqualTo("1.21.4");
    }

    @Test
    void aServerWithSkinsKeepsThemInStep() throws IOException {
        Path foreign = server.write("plugins/Tessera/skins/mine.png", "");
        Path unused = server.write("plugins/Tessera/skins/" + "a".repeat(64) + ".png", "");

        server.install().ok();

        assertThat(foreign).exists();
        assertThat(unused).doesNotExist();
        Files.delete(foreign);
        Run.tessera(server.home, "verify", server.tessera.resolve("heads.json")).ok();
    }

    @Test
    void filesThatNoBakeCouldWriteAgainAreKept() throws IOException {
        server.write("plugins/Tessera/heads.json", "{\"formatVersion\":99}");
        server.write("plugins/Tessera/resource-pack.zip", "mine");

        server.install().ok();

        assertThat(server.tessera.resolve("heads.json.bak")).hasContent("{\"formatVersion\":99}");
        assertThat(server.tessera.resolve("resource-pack.zip.bak")).hasContent("mine");
    }

    @Test
    void aRunThatWasCutOffIsFinishedByTheNext() throws IOException {
        server.install().ok();
        Set<Path> whole = server.files().keySet();
        Files.move(server.tessera.resolve("resource-pack.zip"), server.tessera.resolve(".resource-pack.zip.next"));
        Files.move(server.tessera.resolve("config.yml"), server.tessera.resolve(".config.yml.1f.tmp"));

        server.install().ok();

        assertThat(server.files().keySet()).isEqualTo(whole);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkedPrivateConfigStaysBoth() throws IOException {
        Path real = server.write("shared.yml", "config-version: 1\n");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Files.createSymbolicLink(Files.createDirectories(server.tessera).resolve("config.yml"), real);

        server.install().ok();

        assertThat(real).content().contains("game-port");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @CsvSource({
        "plugins/Tessera/config.yml, 'chunkGridSize: 5', line 1",
        "plugins/Tessera/config.yml, '', is empty",
        "plugins/Tessera, '', is a file",
        "version_history.json, '{currentVersion:\"(MC: 1.20.4)\"}', needs 1.21.4",
        "version_history.json, '{', add --minecraft",
        "server.properties, 'motd=C:\\users', server.properties"
    })
    void badInputChangesNothing(String file, String text, String message) throws IOException {
        server.write(file, text);
        Map<Path, String> before = server.files();

        Run run = server.install();

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(server.files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"my server/plugins, Did you mean", "nowhere, does not exist", ".minecraft, not a server's folder"})
    void aFolderThatIsNoServerIsRefused(String folder, String message) {
        Run run = Run.tessera(server.home, "install", server.home.resolve(folder), "--version-manifest-url", "none");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "plugins/Tessera/config.yml, 'resourcePack.url: https://example.org/a.zip', resourcePack.url is set",
        "plugins/Tessera/config.yml, 'resourcePack.assumeLoaded: true', is not offered",
        "spigot.yml, 'settings: {bungeecord: true}', behind a proxy",
        "config/paper-global.yml, 'proxies: {velocity: {enabled: true}}', behind a proxy",
        "config/paper-global.yml, 'proxies: {proxy-protocol: true}', behind a proxy"
    })
    void whatWouldKeepThePackFromPlayersIsNamed(String file, String text, String warning) throws IOException {
        server.write(file, text);

        assertThat(server.install().ok().err()).contains(warning);
    }

    private static JsonElement changes(Run run) {
        return run.ok().json().getAsJsonObject("install").get("changes");
    }
}
