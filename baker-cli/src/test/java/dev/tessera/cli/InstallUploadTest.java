package dev.tessera.cli;

import static dev.tessera.upload.mineskin.MineSkinDouble.KEY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.install.Owners;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.pack.PackFiles;
import dev.tessera.upload.limits.UploadClock;
import dev.tessera.upload.mineskin.Fate;
import dev.tessera.upload.mineskin.Grants;
import dev.tessera.upload.mineskin.MineSkinDouble;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An upload rewrites files in the server's folder after the install has. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class InstallUploadTest {
    @TempDir
    Path home;

    private final CountDownLatch release = new CountDownLatch(1);
    private MineSkinDouble service;
    private DoubleRuns runs;
    private Path server;
    private Path manifest;
    private Object[] install;

    @BeforeEach
    void start() throws IOException {
        service = new MineSkinDouble(new Grants("test", 100_000, 0, 1, 100), UploadClock.system());
        runs = new DoubleRuns(service, home);
        server = Files.createDirectory(home.resolve("server"));
        manifest = server.resolve("plugins/Tessera/heads.json");
        Files.writeString(server.resolve("server.properties"), "");
        Path game = PackFiles.read(Run.SAMPLE_PACK)
                .with("version.json", "{'id':'1.21.4','pack_version':46}")
                .zip(home.resolve("game.jar"));
        install = new Object[] {"install", server, "--pack", game, "--blocks", "dirt", "--grid", 2, "--upload"};
    }

    @AfterEach
    void stop() {
        release.countDown();
        service.close();
    }

    @Test
    void whatItRewritesGoesToTheServer() throws IOException {
        Owners.give(server, Owners.SERVER);
        service.queue.fates.add(Fate.REENCODED);

        runs.run(KEY, install).ok();

        assertThat(Owners.under(server).values()).containsOnly(Owners.SERVER);
    }

    @Test
    void soItDoesWhenASignalEndsIt() throws IOException, InterruptedException {
        Owners.give(server, Owners.SERVER);
        CountDownLatch reached = new CountDownLatch(1);
        AtomicInteger submissions = new AtomicInteger();
        service.onCall(route -> {
            if (route == MineSkinDouble.Route.SUBMIT && submissions.incrementAndGet() == 2) {
                reached.countDown();
                hold();
            }
        });

        Process child = runs.spawn(install);
        try {
            assertThat(reached.await(90, TimeUnit.SECONDS))
                    .as(Files.readString(home.resolve("child.log")))
                    .isTrue();
        } finally {
            child.destroy();
            child.waitFor();
        }

        assertThat(ManifestReader.read(manifest).hosted()).hasSize(1);
        assertThat(Owners.under(server).values()).containsOnly(Owners.SERVER);
    }

    @Test
    void aLinkedManifestThatOnlyTheUploadWouldReplaceIsNamed() throws IOException {
        assertThat(runs.run("", install).exit()).isEqualTo(2);
        Path target = Files.move(manifest, home.resolve("shared.json"));
        Files.createSymbolicLink(manifest, target);

        assertThat(runs.run(KEY, install).ok().out()).contains("the link plugins/Tessera/heads.json");

        assertThat(ManifestReader.read(target).hosted()).isEmpty();
    }

    private void hold() {
        try {
            release.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
