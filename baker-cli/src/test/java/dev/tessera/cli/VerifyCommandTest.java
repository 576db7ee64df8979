package dev.tessera.cli;

import static dev.tessera.cli.Run.SAMPLE_PACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.manifest.ManifestReader;
import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    @TempDir
    Path temp;

    private BakeFolder out;

    @BeforeEach
    void bake() {
        out = new BakeFolder(temp.resolve("out"));
        Run.tessera(
                        temp,
                        "bake",
                        "--pack",
                        SAMPLE_PACK,
                        "--blocks",
                        "grass_block,oak_log,stone",
                        "--grid",
                        "2",
                        "--out",
                        out.root())
                .ok();
    }

    @Test
    void aFreshBakeHasNoFault() {
        assertThat(verify().ok().out()).startsWith("No faults").contains("texels");
    }

    @Test
    void everyFaultOfTheFilesIsNamed() throws IOException {
        Files.delete(skin(0));
        Files.copy(skin(1), skin(2), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(skin(3), "not a picture");
        Files.copy(skin(1), out.skins().resolve("abc.png"));
        Files.writeString(out.resourcePack(), "another pack");

        Run run = Run.tessera(temp, "verify", out.root());

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains(skin(0) + ": no such file", skin(2) + ": its content does not match", skin(3) + ": ")
                .contains("abc.png: the manifest does not use it", "resource-pack.zip: its SHA-1", "5 faults");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "axis=y":\\[(\\d+),\\d+]          | "axis=y":[$1,9]       | oak_log[axis=y] at grid 2: variant 0 differs
            "axis=y":\\[\\d+,\\d+],           | ''                    | the packs have this state
            "axis=y"                          | "axis=w"              | the packs have no such state
            "weights":\\[\\[\\d+              | "weights":[[77        | random variants differ
            000[a-x]\\d+\\s                   | ''                    | a shape has a hole
            "grass":"#[0-9a-f]+"              | "grass":"#010203"     | #010203, which is not baked
            """)
    void everyFaultOfTheManifestIsNamed(String pattern, String replacement, String message) throws IOException {
        Files.writeString(out.manifest(), Files.readString(out.manifest()).replaceFirst(pattern, replacement));
        Run run = verify();
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains(message);
    }

    @Test
    void otherTexturesAreNoticed() throws IOException {
        Path textures = Path.of("assets/minecraft/textures/block");
        Path override = Files.createDirectories(temp.resolve("override").resolve(textures));
        Files.copy(SAMPLE_PACK.resolve(textures).resolve("dirt.png"), override.resolve("stone.png"));

        Run run = Run.tessera(
                temp, "verify", out.root(), "--pack", SAMPLE_PACK, "--pack", temp.resolve("override"), "--json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().getAsJsonArray("faults"))
                .isNotEmpty()
                .allMatch(fault -> fault.getAsString().startsWith("minecraft:stone"));
    }

    @Test
    void aFileThatIsGoneOrBrokenIsNamed() throws IOException {
        Path pack = Files.createDirectories(temp.resolve("override/assets/minecraft/blockstates"));
        Files.writeString(pack.resolve("stone.json"), "{");

        Run run = Run.tessera(temp, "verify", out.root(), "--pack", temp.resolve("override"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("stone at grid 2: .*override: assets/minecraft/blockstates/stone.json")
                .containsPattern("oak_log.*No pack has a blockstate file");
    }

    private Run verify() {
        return Run.tessera(temp, "verify", out.root(), "--pack", SAMPLE_PACK);
    }

    private Path skin(int index) {
        return out.skin(ManifestReader.read(out.manifest()).skins().get(index));
    }
}
