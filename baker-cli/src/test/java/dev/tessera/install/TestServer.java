package dev.tessera.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.cli.Run;
import dev.tessera.config.ConfigFile;
import dev.tessera.config.LoadedConfig;
import dev.tessera.config.Settings;
import dev.tessera.io.Sha1;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.pack.PackFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A server's folder, and a computer whose launcher has a stand-in for each version of the game. */
final class TestServer {
    static final String BLOCKS = "stone,dirt,grass_block";

    final Path home;
    final Path root;
    final Path tessera;

    TestServer(Path home) throws IOException {
        this.home = home;
        this.root = home.resolve("my server");
        this.tessera = root.resolve("plugins/Tessera");
        write("server.properties", "level-name=world\n");
        Files.createDirectories(root.resolve("world"));
        plugin("Tessera");
        runs("1.21.4");
    }

    /** As after a start on this version. */
    void runs(String version) throws IOException {
        write(
                "version_history.json",
                "{\"oldVersion\":\"x (MC: 1.20)\",\"currentVersion\":\"9-abc (MC: " + version + ")\"}");
        PackFiles.read(Run.SAMPLE_PACK)
                .with(
                        "version.json",
                        "{'id':'" + version + "','world_version':1,'pack_version':{'resource':46,'data':61}}")
                .zip(home.resolve(".minecraft/versions/" + version + "/" + version + ".jar"));
    }

    void plugin(String name) throws IOException {
        new PackFiles().with("plugin.yml", "name: " + name).zip(root.resolve("plugins/" + name + "-1.0.jar"));
    }

    Path write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        return Files.writeString(root.resolve(file), text);
    }

    /** With no address to look versions up at, a stand-in that is not found fails the test instead of asking Mojang. */
    Run install(Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("install", root, "--version-manifest-url", "none"));
        arguments.addAll(List.of(options));
        if (!arguments.contains("--blocks")) {
            arguments.addAll(List.of("--blocks", BLOCKS));
        }
        return Run.tessera(home, arguments.toArray());
    }

    Manifest manifest() {
        return ManifestReader.read(tessera.resolve("heads.json"));
    }

    /** As the plugin loads it. */
    Settings settings() {
        LoadedConfig loaded = ConfigFile.load(tessera);
        assertThat(loaded.warnings()).isEmpty();
        return loaded.settings();
    }

    List<String> skins(String block) {
        return manifest().block("minecraft:" + block, 4).orElseThrow().skins();
    }

    /** Every file with its digest and time. */
    Map<Path, String> files() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.toList()) {
                files.put(file, Files.isDirectory(file) ? "" : Sha1.of(file) + Files.getLastModifiedTime(file));
            }
        }
        return files;
    }
}
