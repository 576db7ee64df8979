package dev.tessera.install;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.cli.Run;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.ManifestWriter;
import dev.tessera.manifest.Skin;
import dev.tessera.original.OriginalFixture;
import dev.tessera.pack.PackFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uploads take days, so no install loses one in silence. */
class KeptUploadsTest {
    private static final String RELEASED_BLOCKS = "oak_log,stone,oak_slab,oak_stairs,oak_leaves";

    private TestServer server;
    private Path manifest;

    @BeforeEach
    void makeServer(@TempDir Path home) throws IOException {
        server = new TestServer(home);
        manifest = Files.createDirectories(server.tessera).resolve("heads.json");
    }

    @Test
    void anUploadedGridStaysBesideAGivenOne() throws IOException {
        server.install().ok();
        Manifest uploaded = markAll();

        server.install("--grid", "2").ok();

        assertThat(server.manifest().grids()).containsExactly(2, 4);
        assertThat(server.manifest().hosted()).isEqualTo(uploaded.hosted());
        assertThat(server.settings().chunkGridSize()).isEqualTo(2);
        assertThat(server.tessera.resolve("heads.json.bak")).doesNotExist();
        assertThat(server.install("--grid", "2").ok().out()).contains("Nothing to change");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fewer blocks", "no tints", "another texture"})
    void marksThatABakeDropsAreBackedUpAndNamed(String cause) throws IOException {
        server.install().ok();
        Manifest uploaded = markAll();
        Object[] options = switch (cause) {
            case "fewer blocks" -> new Object[] {"--blocks", "stone"};
            case "no tints" -> new Object[] {"--tints", "none"};
            default -> new Object[] {"--pack", red("dirt")};
        };

        Run run = server.install(options).ok();

        int lost = uploaded.hosted().size() - server.manifest().hosted().size();
        assertThat(run.out()).contains("heads.json.bak", "lacks " + lost + " of its uploaded skins");
        assertThat(ManifestReader.read(server.tessera.resolve("heads.json.bak")).hosted())
                .isEqualTo(uploaded.hosted());
        assertThat(server.install(options).ok().out()).contains("Nothing to change");
    }

    @Test
    void aGridWhoseUploadsAreAllOutdatedGoesAtOnce() throws IOException {
        server.install("--blocks", "dirt").ok();
        markAll();
        Object[] options = {"--blocks", "dirt", "--grid", "2", "--pack", red("dirt")};

        server.install(options).ok();

        assertThat(server.manifest().grids()).containsExactly(2);
        assertThat(server.install(options).ok().out()).contains("Nothing to change");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void anImportStaysInUseAndItsGridsAreNotBaked(int grid) throws IOException {
        importStone();
        Map<String, BakedBlock> before = hostedHeads(2);

        assertThat(server.install("--grid", grid).ok().out()).contains("heads/0-imported.json");

        assertThat(hostedHeads(2)).isEqualTo(before).containsOnlyKeys("minecraft:stone");
        assertThat(server.manifest().grids()).containsExactly(grid);
        assertThat(server.install("--grid", grid).ok().out()).contains("Nothing to change");
    }

    @Test
    void anImportStillGivesWayToTheOperatorsOwnManifests() throws IOException {
        Path extra = server.home.resolve("extra");
        importStone(7, extra);
        Files.move(
                extra.resolve("heads.json"),
                Files.createDirectory(server.tessera.resolve("heads")).resolve("extra.json"));
        importStone();
        Map<String, BakedBlock> before = hostedHeads(2);

        server.install().ok();

        assertThat(hostedHeads(2)).isEqualTo(before);
    }

    @Test
    void anImportIsKeptOnceAndNeverOverwritten() throws IOException {
        for (long seed : new long[] {1, 1, 2}) {
            Files.deleteIfExists(manifest);
            importStone(seed, server.tessera);
            BakedBlock stone = server.manifest().blocks().get(0);

            server.install().ok();

            assertThat(hostedHeads(2)).containsEntry("minecraft:stone", stone);
        }
        assertThat(ServerFolder.list(server.tessera.resolve("heads"))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"the same", "fewer blocks", "another texture", "one more tint"})
    void theFirstReleasesUploadsStayInUse(String bake) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/dev/tessera/released/heads.json")) {
            Files.copy(in, manifest);
        }
        markAll();
        Map<String, BakedBlock> before = hostedHeads(2);
        server.write("plugins/Tessera/config.yml", "config-version: 1\nchunkGridSize: 2\n");
        Object[] options = switch (bake) {
            case "the same" -> new Object[] {"--blocks", RELEASED_BLOCKS};
            case "fewer blocks" -> new Object[] {"--blocks", "stone"};
            case "another texture" -> new Object[] {"--blocks", RELEASED_BLOCKS, "--pack", red("stone")};
            default -> new Object[] {"--blocks", RELEASED_BLOCKS, "--tint", "#ff00ff"};
        };

        server.install(options).ok();

        assertThat(hostedHeads(2)).containsKeys(before.keySet().toArray(String[]::new));
        assertThat(Files.exists(server.tessera.resolve("heads"))).isEqualTo(!bake.equals("the same"));
        assertThat(server.install(options).ok().out()).contains("Nothing to change");
    }

    private Manifest markAll() throws IOException {
        Manifest baked = server.manifest();
        Manifest marked = baked.withHosted(baked.skins().stream().collect(toMap(Skin::hash, Skin::hash)));
        ManifestWriter.write(marked, manifest);
        return marked;
    }

    private Path red(String block) throws IOException {
        return new PackFiles().withTexture("block/" + block, 1, 0xFFFF0000).zip(server.home.resolve("red.zip"));
    }

    private void importStone() throws IOException {
        importStone(1, server.tessera);
    }

    private void importStone(long seed, Path out) throws IOException {
        Path file =
                Files.write(server.home.resolve("heads-2.json"), new OriginalFixture("minecraft:stone", seed).json());
        Run.tessera(server.home, "import", file, "--out", out).ok();
    }

    /** The blocks that the plugin can show as heads: a later manifest's replace an earlier one's. */
    private Map<String, BakedBlock> hostedHeads(int grid) throws IOException {
        List<Path> files = new ArrayList<>(List.of(manifest));
        files.addAll(ServerFolder.list(server.tessera.resolve("heads")));
        Map<String, BakedBlock> heads = new HashMap<>();
        for (Path file : files) {
            Manifest read = ManifestReader.read(file);
            read.blocks(grid)
                    .forEach(block -> heads.compute(block.id(), (id, old) -> read.isHosted(block) ? block : null));
        }
        return heads;
    }
}
