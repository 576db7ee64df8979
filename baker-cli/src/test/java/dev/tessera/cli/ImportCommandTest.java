package dev.tessera.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.ManifestWriter;
import dev.tessera.original.OriginalFixture;
import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    @TempDir
    Path home;

    private BakeFolder out;

    @BeforeEach
    void nameTheFolder() {
        out = new BakeFolder(home.resolve("out"));
    }

    @Test
    void importsJoinUpAndRepeatingOneChangesNothing() throws IOException {
        assertThat(importBlock("stone").ok().out()).startsWith("Imported 1 of 1 blocks at grid 2 into ");
        importBlock("dirt").ok();
        byte[] both = Files.readAllBytes(out.manifest());

        assertThat(importBlock("stone").ok().err()).isEmpty();

        assertThat(out.manifest()).hasBinaryContent(both);
        Manifest manifest = ManifestReader.read(out.manifest());
        assertThat(manifest.blocks()).hasSize(2).allMatch(manifest::isHosted);
        assertThat(Run.tessera(home, "layout", out.manifest(), "stone")
                        .ok()
                        .json()
                        .getAsJsonArray("chunks"))
                .hasSize(8);
    }

    @Test
    void aBlockThatIsThereAlreadyIsKeptAndNamed() throws IOException {
        importBlock("stone").ok();
        Manifest before = ManifestReader.read(out.manifest());

        Run run = importFile(new OriginalFixture("minecraft:stone", 99).json()).ok();

        assertThat(run.err()).contains("keeps its own: minecraft:stone");
        assertThat(ManifestReader.read(out.manifest())).isEqualTo(before);
    }

    @Test
    void nothingIsWrittenOverWhatCannotBeAddedTo() throws IOException {
        importBlock("stone").ok();
        ManifestWriter.write(ManifestReader.read(out.manifest()).withResourcePack("a".repeat(40)), out.manifest());

        for (byte[] content : List.of(Files.readAllBytes(out.manifest()), "{\"gridN\": 4}".getBytes(UTF_8))) {
            Files.write(out.manifest(), content);
            Run run = importBlock("dirt");

            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("Nothing was changed");
            assertThat(out.manifest()).hasBinaryContent(content);
        }
    }

    @Test
    void aDamagedFileLeavesNoFolder() throws IOException {
        Run run = importFile("{\"gridN\": 4, \"skins\": {".getBytes(UTF_8));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("heads-2.json: it ends too early");
        assertThat(out.root()).doesNotExist();
    }

    private Run importBlock(String name) throws IOException {
        return importFile(new OriginalFixture("minecraft:" + name, name.hashCode()).json());
    }

    private Run importFile(byte[] content) throws IOException {
        return Run.tessera(home, "import", Files.write(home.resolve("heads-2.json"), content), "--out", out.root());
    }
}
