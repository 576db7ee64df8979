package dev.tessera.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.minecraft.MojangDouble;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that choose a bake's input, as a user meets them. */
class BakeInputTest {
    @TempDir
    Path temp;

    @Test
    void minecraftGoesUnderThePacks() throws IOException {
        Path jar = PackFiles.read(Baked.SAMPLE)
                .without("pack.mcmeta")
                .with("version.json", "{'id':'1.21.4','pack_version':{'resource':46,'data':61}}")
                .zip(temp.resolve("client.jar"));
        Path red = new PackFiles().withTexture("block/bricks", 1, 0xFFFF0000).zip(temp.resolve("red.zip"));
        try (MojangDouble mojang = new MojangDouble()) {
            mojang.release("1.21.4", Files.readAllBytes(jar));
            String url = "--version-manifest-url=" + mojang.url("/manifest");

            Baked baked = Baked.run(temp, "--pack", red, "--minecraft", "latest", url, "--blocks", "bricks");

            assertThat(baked.err()).contains("Downloading Minecraft 1.21.4").doesNotContain("warning");
            assertThat(baked.manifest())
                    .isEqualTo(Baked.run(temp, "--pack", jar, "--pack", red, "--blocks", "bricks")
                            .manifest())
                    .isNotEqualTo(
                            Baked.run(temp, "--pack", jar, "--blocks", "bricks").manifest());
            assertThat(Baked.run(temp, "--minecraft", "1.21.44", url).exitCode())
                    .isEqualTo(2);
            assertThat(Baked.run(temp, "--minecraft", "26.1", url + "/gone").exitCode())
                    .isEqualTo(1);
        }
    }

    @Test
    void texturesAloneGetTheHint() throws IOException {
        Baked baked = bake(new PackFiles().withTexture("block/stone", 1, -1));

        assertThat(baked.exitCode()).isEqualTo(2);
        assertThat(baked.err()).contains("add --minecraft");
    }

    @Test
    void aPackThatBuildsOnTheGameGetsTheHint() throws IOException {
        PackFiles model =
                PackFiles.read(Baked.SAMPLE).with(Kind.MODEL, "sample:block/dirt", "{'parent':'block/cube_all'}");
        PackFiles texture = PackFiles.read(Baked.SAMPLE).without("assets/minecraft/textures/block/dirt.png");
        PackFiles retexture = new PackFiles().with(Kind.BLOCKSTATE, "air", "{}").withTexture("block/stone", 1, -1);

        assertThat(bake(model).err()).contains("cube_all.json but do not have it; add --minecraft");
        assertThat(bake(texture).err()).contains("dirt.png but do not have it; add --minecraft");
        assertThat(bake(retexture).err()).contains("none of their models use; add --minecraft");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assets/minecraft/blockstates/bricks.json",
                "assets/sample/models/block/bricks.json",
                "assets/minecraft/textures/block/bricks.png",
                "assets/minecraft/textures/block/bricks.png.mcmeta"
            })
    void aBrokenFileCostsOnlyItsBlocks(String file) throws IOException {
        Baked baked = bake(PackFiles.read(Baked.SAMPLE).with(file, "{'broken'"));

        assertThat(baked.exitCode()).isZero();
        assertThat(baked.err()).contains("mine.zip: " + file + ": not ");
        assertThat(baked.manifest()).contains("minecraft:stone").doesNotContain("minecraft:bricks");
    }

    @Test
    void aTypoStopsTheCommandButNotAFile() throws IOException {
        Path list = Files.writeString(temp.resolve("list.txt"), "# mine\r\nDIRT, stoen\r\n");

        Baked typed = Baked.run(temp, "--pack", Baked.SAMPLE, "--blocks", "dirt,stoen");
        Baked filed = Baked.run(temp, "--pack", Baked.SAMPLE, "--blocks-file", list, "--blocks", "bricks");

        assertThat(typed.exitCode()).isEqualTo(2);
        assertThat(typed.err()).contains("did you mean minecraft:stone?");
        assertThat(filed.err()).contains("list.txt line 2: unknown block \"stoen\"; did you mean minecraft:stone?");
        assertThat(filed.manifest())
                .contains("minecraft:dirt", "minecraft:bricks")
                .doesNotContain("minecraft:stone");
    }

    @Test
    void anEmptyListIsNotEveryBlock() throws IOException {
        Baked baked = Baked.run(temp, "--pack", Baked.SAMPLE, "--blocks", "");

        assertThat(baked.exitCode()).isEqualTo(2);
        assertThat(baked.err()).contains("names no block");
    }

    private Baked bake(PackFiles pack) throws IOException {
        return Baked.run(temp, "--pack", pack.zip(temp.resolve("mine.zip")), "--grid", 2);
    }
}
