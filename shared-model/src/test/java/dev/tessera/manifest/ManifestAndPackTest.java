package dev.tessera.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tessera.io.Sha1;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestAndPackTest {
    @TempDir
    Path folder;

    private Path manifest;
    private Path pack;

    @BeforeEach
    void anEarlierBake() throws IOException {
        manifest = folder.resolve("heads.json");
        pack = folder.resolve("resource-pack.zip");
        publish("0");
    }

    @Test
    void bothAreReplacedAndNothingElseIsLeft() throws IOException {
        publish("1");
        assertWhole("1");
    }

    @Test
    void aStagedPackThatIsNeverPublishedChangesNothing() throws IOException {
        try (ManifestAndPack files = ManifestAndPack.lock(manifest, note -> {})) {
            files.stagePack(out -> out.write('1'));
            assertThatThrownBy(() -> files.publish(naming("2"))).isInstanceOf(IllegalArgumentException.class);
        }
        assertWhole("0");
    }

    @ParameterizedTest
    @CsvSource({
        ".tessera.lock, true",
        ".tessera.lock, false",
        ".heads.json.next, true",
        ".resource-pack.zip.next, true",
        ".resource-pack.zip.previous, true"
    })
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void aLinkUnderAWorkingNameIsNeverWrittenThrough(String name, boolean targetExists, @TempDir Path elsewhere)
            throws IOException {
        Path target = elsewhere.resolve("notes.txt");
        if (targetExists) {
            Files.writeString(target, "mine");
        }
        Files.createSymbolicLink(folder.resolve(name), target);

        publish("1");

        assertWhole("1");
        if (targetExists) {
            assertThat(target).hasContent("mine");
        } else {
            assertThat(target).doesNotExist();
        }
    }

    @ParameterizedTest(name = "after {0} renames")
    @CsvSource({"0, 0", "1, 0", "2, 1", "3, 1"})
    void aKillLeavesAPairThatReadersFindAndTheNextWriterTidies(int renames, String survivor) throws IOException {
        Files.writeString(folder.resolve(".tessera.lock"), "");
        Files.writeString(folder.resolve("..resource-pack.zip.next.1f.tmp"), "half");
        Files.writeString(folder.resolve(".resource-pack.zip.next"), "1");
        ManifestWriter.write(naming("1"), folder.resolve(".heads.json.next"));
        String[][] steps = {
            {"resource-pack.zip", ".resource-pack.zip.previous"},
            {".heads.json.next", "heads.json"},
            {".resource-pack.zip.next", "resource-pack.zip"}
        };
        for (int i = 0; i < renames; i++) {
            Files.deleteIfExists(folder.resolve(steps[i][1]));
            Files.move(folder.resolve(steps[i][0]), folder.resolve(steps[i][1]));
        }

        assertThat(ManifestReader.read(manifest)).isEqualTo(naming(survivor));
        assertThat(ManifestAndPack.packFiles(manifest).stream().filter(Files::exists))
                .anySatisfy(found -> assertThat(found).hasContent(survivor));
        ManifestAndPack.lock(manifest, note -> {}).close();
        assertWhole(survivor);
    }

    @Test
    void writersTakeTurnsAndAReaderNeverSeesAnotherBakesPack() throws Exception {
        Callable<Void> writer = () -> {
            for (int i = 0; i < 15; i++) {
                try (ManifestAndPack files = ManifestAndPack.lock(manifest, note -> {})) {
                    publish(files, String.valueOf(Integer.parseInt(Files.readString(pack)) + 1));
                }
            }
            return null;
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Void>> writers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            writers.add(threads.submit(writer));
        }
        threads.shutdown();
        while (!threads.isTerminated()) {
            Manifest before = ManifestReader.read(manifest);
            try {
                String seen = Files.readString(pack);
                if (before.equals(ManifestReader.read(manifest))) {
                    assertThat(naming(seen)).isEqualTo(before);
                }
            } catch (NoSuchFileException e) {
                // Between the renames.
            }
        }
        for (Future<Void> done : writers) {
            done.get();
        }
        assertWhole("45");
    }

    private void publish(String content) throws IOException {
        try (ManifestAndPack files = ManifestAndPack.lock(manifest, note -> {})) {
            publish(files, content);
        }
    }

    private static void publish(ManifestAndPack files, String content) throws IOException {
        files.stagePack(out -> out.write(content.getBytes(UTF_8)));
        files.publish(naming(content));
    }

    private static Manifest naming(String pack) {
        String sha1 = HexFormat.of().formatHex(Sha1.newDigest().digest(pack.getBytes(UTF_8)));
        return new Manifest(List.of(), Map.of(), Map.of(), sha1);
    }

    private void assertWhole(String content) throws IOException {
        assertThat(pack).hasContent(content);
        assertThat(ManifestReader.read(manifest)).isEqualTo(naming(content));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(manifest, pack);
        }
    }
}
