package dev.tessera.blocklist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockListTest {
    private static final List<String> KNOWN = List.of(
            "minecraft:bricks",
            "minecraft:dirt",
            "minecraft:oak_log",
            "minecraft:stone",
            "minecraft:stone_bricks",
            "mod:ruby");

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stone\noak_log\ndirt",
                "minecraft:stone,MINECRAFT:OAK_LOG, DIRT,,stone,",
                "# blocks\r\nstone # grey, plain\r\n\r\n  oak_log // wood\rdirt\r\n\032",
                "stone oak_log\tdirt",
                "Stone; Oak Log; Dirt",
                "- stone\n- 'minecraft:oak-log'\n* minecraft: dirt",
                "1. stone\n2) oak_log\n3. dirt",
                "[\"stone\",\"oak_log[axis=x,waterlogged=false]\",\"dirt\"]",
                "[stone, oak_log, dirt]",
                "\033[1;32mstone\033[0m\noak_log\ndirt",
                "\u201cstone\u201d\uff0coak_log\u200b,\u00a0dirt"
            })
    void readsAListHoweverItIsTyped(String text) {
        assertThat(BlockList.parse(text, KNOWN))
                .isEqualTo(new BlockList(
                        List.of("minecraft:stone", "minecraft:oak_log", "minecraft:dirt"), List.of(), List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void readsAFileInAnyEncodingAndGivesTheLine(String charset) throws IOException {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + "stone # é\r\n\r\ndrit\r\n";
        Path file = Files.write(temp.resolve("list.txt"), text.getBytes(charset));

        BlockList list = BlockList.read(file, KNOWN);

        assertThat(list.ids()).containsExactly("minecraft:stone");
        assertThat(list.unknown())
                .containsExactly(file + " line 3: unknown block \"drit\"; did you mean minecraft:dirt?");
    }

    @ParameterizedTest
    @CsvSource({
        "stoen,minecraft:stone",
        "oaklog,minecraft:oak_log",
        "minecarft:dirt,minecraft:dirt",
        "stone briks,minecraft:stone_bricks",
        "ruby,mod:ruby"
    })
    void aTypoGetsASuggestion(String typed, String meant) {
        BlockList list = BlockList.parse(typed, KNOWN);

        assertThat(list.ids()).isEmpty();
        assertThat(list.unknown()).containsExactly("unknown block \"" + typed + "\"; did you mean " + meant + "?");
    }

    @Test
    void aFarNameGetsNoSuggestion() {
        assertThat(BlockList.parse("minecraft:cake", KNOWN).unknown())
                .containsExactly("unknown block \"minecraft:cake\"");
    }

    @Test
    void wordsThatCouldBeOneBlockOrTwoArePointedOut() {
        BlockList list = BlockList.parse("stone bricks", KNOWN);

        assertThat(list.ids()).containsExactly("minecraft:stone_bricks");
        assertThat(list.ambiguous()).singleElement().asString().contains("put commas");
    }

    @Test
    void theWrongFileGetsAShortAnswer() throws IOException {
        String words = IntStream.range(0, 500).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));
        assertThat(BlockList.parse(words, KNOWN).unknown()).hasSize(21).endsWith("and 480 more unknown blocks");

        Path huge = Files.write(temp.resolve("huge"), new byte[2 << 20]);
        assertThatThrownBy(() -> BlockList.read(huge, KNOWN)).hasMessageContaining("limit of 1 MB");
        Path sheet = Files.writeString(temp.resolve("list.xlsx"), "PK\3\4");
        assertThatThrownBy(() -> BlockList.read(sheet, KNOWN)).hasMessageContaining("not plain text");
    }
}
