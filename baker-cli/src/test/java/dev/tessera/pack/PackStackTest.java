package dev.tessera.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tessera.pack.png.Image;
import dev.tessera.pack.png.PngWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackStackTest extends OpenPacks {
    @Test
    void laterPacksWinAndListsAreJoined() throws IOException {
        PackStack stack = open(
                stone("low").with(Kind.BLOCKSTATE, "dirt", "{}"), stone("high").with(Kind.BLOCKSTATE, "a:ore", "{}"));

        assertThat(stoneOf(stack)).isEqualTo("high");
        assertThat(stack.packOf(Kind.BLOCKSTATE, ResourceId.of("dirt"))).contains("0.zip");
        assertThat(stack.jsonStack(Kind.BLOCKSTATE, STONE))
                .map(copy -> copy.get().pack())
                .containsExactly("1.zip", "0.zip");
        assertThat(stack.list(Kind.BLOCKSTATE)).hasToString("[a:ore, minecraft:dirt, minecraft:stone]");
        assertThat(stack.json(Kind.MODEL, STONE)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void packsOfOneNameAreToldApart() throws IOException {
        PackStack stack =
                open(stone("a").folder(temp.resolve("a/pack")), stone("b").folder(temp.resolve("b/pack")));

        assertThat(stack.packs()).map(PackInfo::name).containsExactly("pack", "pack (2)");
    }

    @Test
    void blocksOfOtherGameVersionsAreLeftOutWithAWarning() throws IOException {
        PackFiles pack = stone("pack").with(Kind.BLOCKSTATE, "sulfur", "{}").with(Kind.BLOCKSTATE, "mod:ruby", "{}");
        PackFiles jar = stone("jar").with("version.json", "{'id':'1.21.4','pack_version':46}");

        assertThat(open(jar, pack).list(Kind.BLOCKSTATE)).hasToString("[minecraft:stone, mod:ruby]");
        assertThat(warnings).containsExactly("1.zip: 1 of its blocks left out, not being in Minecraft 1.21.4: sulfur");
    }

    @Test
    void aDataPackBringsBiomes() throws IOException {
        PackStack stack = open(stone("game"), new PackFiles().with(Kind.BIOME, "terra:cave/moss", "{}"));

        assertThat(stack.list(Kind.BIOME)).containsExactly(ResourceId.of("terra:cave/moss"));
    }

    @Test
    void aBrokenFileNamesPackFileAndCauseAndCostsNothingElse() throws IOException {
        PackStack stack =
                open(stone("ok").with(Kind.MODEL, "block/a", "{\n'a' 1}").with(Kind.TEXTURE, "block/a", "text"));

        assertThatThrownBy(() -> stack.json(Kind.MODEL, ResourceId.of("block/a")))
                .isInstanceOf(BrokenFileException.class)
                .hasMessage(
                        "0.zip: assets/minecraft/models/block/a.json: not valid JSON (Expected ':' at line 2 column 6)");
        assertThatThrownBy(() -> stack.texture(ResourceId.of("block/a")))
                .hasMessageStartingWith("0.zip: assets/minecraft/textures/block/a.png: not a PNG");
        assertThat(stoneOf(stack)).isEqualTo("ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    2 | {'animation':{}}                                             | [0, 1, 2, 3]
                    4 | {'animation':{'frames':[1,0]}}                               | [2, 3, 6, 7]
                    1 | {'animation':{'frames':[{'index':5,'time':2},1]}}            | [5]
                    1 | {'animation':{'frames':[99,-1,{'index':2,'time':0},3,4]}}    | [3]
                    1 | {'animation':{'frames':[6]}}                                 | [0]
                    2 | {'animation':{'height':1,'frames':[2,0]}}                    | [4, 5]
                    2 | {'animation':{'width':1}}                                    | [0, 2, 4, 6]
                    4 | {'animation':{'width':2,'height':1,'frames':[3,0]}}          | [6, 7]
                    2 | {'texture':{'blur':true}}                                    | [0, 1, 2, 3, 4, 5, 6, 7]
                    """)
    void aTextureIsItsFirstFrame(int width, String meta, String expected) throws IOException {
        PackStack stack = open(strip(width).with(Kind.TEXTURE_META, "stone", meta));

        assertThat(Arrays.toString(stack.texture(STONE).orElseThrow().toArray()))
                .isEqualTo(expected);
    }

    @Test
    void animationAppliesFromTheImagesPackAndAbove() throws IOException {
        PackFiles animated = new PackFiles().with(Kind.TEXTURE_META, "stone", "{'animation':{}}");

        assertThat(open(strip(2), animated).texture(STONE).map(Image::height)).contains(2);
        assertThat(open(animated, strip(2)).texture(STONE).map(Image::height)).contains(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -2, 3, 16})
    void framesThatDoNotFitBlameTheMetadata(int height) throws IOException {
        PackStack stack = open(strip(2).with(Kind.TEXTURE_META, "stone", "{'animation':{'height':" + height + "}}"));

        assertThatThrownBy(() -> stack.texture(STONE))
                .hasMessageContaining("stone.png.mcmeta: frames of 2x" + height + " do not divide");
    }

    @Test
    void aStripIsReadOnlyAsFarAsItsFirstFrame() throws IOException {
        byte[] png = new PngWriter(0, 8).wrap(512, 512 * 256, new byte[513 * 512]);
        PackStack stack = open(new PackFiles()
                .with(Kind.TEXTURE.file(STONE), png)
                .with(Kind.TEXTURE_META, "stone", "{'animation':{}}"));

        assertThat(stack.texture(STONE).map(Image::height)).contains(512);
    }

    @Test
    void manyThreadsReadAtOnce() throws IOException {
        PackFiles pack = new PackFiles();
        IntStream.range(0, 300).forEach(i -> pack.withTexture("t" + i, 1, i));
        PackStack stack = open(pack);

        assertThat(IntStream.range(0, 3000)
                        .parallel()
                        .filter(i -> stack.texture(ResourceId.of("t" + i % 300))
                                        .orElseThrow()
                                        .argb(0, 0)
                                != i % 300))
                .isEmpty();
    }

    @Test
    void warnsOfPacksThatWillNotDoWhatWasMeant() throws IOException {
        open(
                new PackFiles().with("pack.mcmeta", "{}"),
                stone("old").with("pack.mcmeta", "{'pack':{'pack_format':1}}"),
                stone("capitals").with("assets/minecraft/textures/block/Dirt.PNG", ""),
                stone("jar").with("version.json", "{'id':'1.21.4','pack_version':46}"));

        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("0.zip: changes nothing"),
                        warning -> assertThat(warning).startsWith("1.zip: made for Minecraft 1.12 or older"),
                        warning -> assertThat(warning).contains("2.zip", "Dirt.PNG is ignored"),
                        warning -> assertThat(warning).contains("Minecraft 1.21.4", "give it first"));
    }

    private static PackFiles strip(int width) {
        return new PackFiles().withTexture("stone", width, IntStream.range(0, 8).toArray());
    }
}
