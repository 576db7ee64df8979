package dev.tessera.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.cli.Run;
import dev.tessera.io.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Owners, modes and links. */
@DisabledOnOs(OS.WINDOWS)
class ServerFilesTest {
    private TestServer server;

    @BeforeEach
    void makeServer(@TempDir Path home) throws IOException {
        server = new TestServer(home);
    }

    @ParameterizedTest
    @CsvSource({"0:4002, rw-r-----", "4001:4003, rw-rw----", "4001:0, rw-------"})
    void theConfigKeepsItsOwnerGroupAndMode(String owner, String mode) throws IOException {
        Path config = server.write("plugins/Tessera/config.yml", "config-version: 1\n");
        Owners.give(server.root, Owners.SERVER);
        Owners.give(config, owner);
        Files.setPosixFilePermissions(config, PosixFilePermissions.fromString(mode));

        server.install().ok();

        assertThat(config).content().contains("game-port");
        assertThat(Owners.of(config)).isEqualTo(owner);
        assertThat(mode(config)).isEqualTo(mode);
    }

    @Test
    void aPrivateConfigIsNeverOpenToOthersUnderAnyName() throws IOException {
        Path config = server.write("plugins/Tessera/config.yml", "config-version: 1\n");
        Files.setPosixFilePermissions(config, PosixFilePermissions.fromString("rw-------"));
        Set<String> modes = new HashSet<>();

        CompletableFuture<Run> run = CompletableFuture.supplyAsync(server::install);
        do {
            List<Path> names = new ArrayList<>(AtomicFiles.temporariesOf(config));
            names.add(config);
            for (Path name : names) {
                try {
                    modes.add(mode(name));
                } catch (NoSuchFileException renamed) {
                    // It is looked at next under its final name.
                }
            }
        } while (!run.isDone());

        run.join().ok();
        assertThat(modes).containsExactly("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {Owners.SERVER, "0:4002"})
    void everyRunLeavesItsFilesWithTheServer(String owner) throws IOException {
        server.plugin("ItemsAdder");
        Files.createDirectories(server.tessera.resolve("skins"));
        Owners.give(server.root, owner);
        server.install().ok();
        assertThat(Owners.under(server.root).values()).containsOnly(owner);

        Owners.give(server.tessera, "0:0");
        Owners.give(server.tessera.resolve("config.yml"), owner);
        Owners.give(server.root.resolve("plugins/ItemsAdder/contents/tessera"), "0:0");
        Map<Path, String> before = Owners.under(server.root);
        assertThat(server.install("--dry-run").ok().out()).contains("to the owner of the server's folder");
        assertThat(Owners.under(server.root)).isEqualTo(before);

        assertThat(server.install().ok().out()).contains("to the owner of the server's folder");
        assertThat(Owners.under(server.root).values()).containsOnly(owner);
        assertThat(server.install().ok().out()).contains("Nothing to change");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skipped.txt", "heads.json", "resource-pack.zip", ".tessera.lock"})
    void aLinkIsReplacedAndNamedAndItsTargetLeftAlone(String name) throws IOException {
        Path target = Files.writeString(server.home.resolve("notes.txt"), "mine");
        Path link =
                Files.createSymbolicLink(Files.createDirectories(server.tessera).resolve(name), target);

        Run run = server.install().ok();

        assertThat(target).hasContent("mine");
        assertThat(Files.isSymbolicLink(link)).isFalse();
        assertThat(run.out()).contains("the link plugins/Tessera/" + name);
        assertThat(ServerFolder.list(server.tessera))
                .noneMatch(file -> file.toString().endsWith(".bak"));
    }

    @Test
    void aLinkedMergedCopyIsReplacedToo() throws IOException {
        server.plugin("Nexo");
        server.install("--grid", "1").ok();
        Path copy = server.root.resolve("plugins/Nexo/pack/external_packs/tessera.zip");
        Path target = Files.move(copy, server.home.resolve("old.zip"));
        byte[] old = Files.readAllBytes(target);
        Files.createSymbolicLink(copy, target);

        assertThat(server.install("--grid", "2").ok().out()).contains("the link plugins/Nexo");

        assertThat(target).hasBinaryContent(old);
    }

    @ParameterizedTest
    @ValueSource(strings = {"skipped.txt", "heads.json", "resource-pack.zip"})
    void aLinkToTheRightContentStaysAndItsTargetKeepsItsOwner(String name) throws IOException {
        Owners.give(server.root, Owners.SERVER);
        server.install().ok();
        Path target = Files.move(server.tessera.resolve(name), server.home.resolve(name));
        Owners.give(target, "0:0");
        Path link = Files.createSymbolicLink(server.tessera.resolve(name), target);

        assertThat(server.install().ok().out()).contains("Nothing to change");

        assertThat(link).isSymbolicLink();
        assertThat(Owners.of(target)).isEqualTo("0:0");
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
