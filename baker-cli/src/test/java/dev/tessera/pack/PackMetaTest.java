package dev.tessera.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tessera.io.InputException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackMetaTest extends OpenPacks {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    'pack_format':55                                                          | 55
                    'pack_format':'55'                                                        | 55
                    'pack_format':55,'supported_formats':55                                   | 55
                    'pack_format':55,'supported_formats':[46,64]                              | 55
                    'supported_formats':{'min_inclusive':55,'max_inclusive':64}               | 55
                    'min_format':84,'max_format':84                                           | 84
                    'min_format':[69,0],'max_format':[97,1]                                   | 69
                    'pack_format':46,'supported_formats':[46,64],'min_format':46,'max_format':97 | 46
                    'pack_format':null,'min_format':{}                                        | 46
                    """)
    void withoutAClientJarTheLowestPackGivesTheFormat(String fields, int format) throws IOException {
        assertThat(open(meta("{'pack':{" + fields + "}}")).resourceFormat()).isEqualTo(format);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    46 | 0 | 'formats':46                                        | overlay
                    46 | 0 | 'formats':47                                        | root
                    46 | 0 | 'formats':[34,46]                                   | overlay
                    55 | 0 | 'formats':[34,46]                                   | root
                    46 | 0 | 'formats':{'min_inclusive':46,'max_inclusive':99}   | overlay
                    84 | 1 | 'formats':[46,84]                                   | overlay
                    84 | 0 | 'formats':[46,64],'min_format':46,'max_format':97   | overlay
                    46 | 0 | 'formats':[55,64],'min_format':46,'max_format':97   | root
                    46 | 0 | 'min_format':69,'max_format':97                     | root
                    97 | 1 | 'min_format':69,'max_format':97                     | overlay
                    97 | 1 | 'min_format':69,'max_format':[97]                   | overlay
                    97 | 1 | 'min_format':69,'max_format':[97,0]                 | root
                    97 | 0 | 'min_format':[97,1],'max_format':99                 | root
                    """)
    void anOverlayAppliesToItsFormats(int major, int minor, String range, String expected) throws IOException {
        PackFiles pack = meta("{'pack':{'pack_format':15},'overlays':{'entries':[{'directory':'o'," + range + "}]}}")
                .with("o/" + STONE_FILE, "{'from':'overlay'}");

        assertThat(stoneOf(open(jar("{'resource_major':" + major + ",'resource_minor':" + minor + "}"), pack)))
                .isEqualTo(expected);
    }

    @Test
    void laterOverlaysWinAndOthersAreNotListed() throws IOException {
        PackStack stack = open(
                jar("46"),
                meta("{'overlays':{'entries':[{'directory':'b','formats':46},{'directory':'a','formats':46},"
                                + "{'directory':'c','formats':1}]}}")
                        .with("a/" + STONE_FILE, "{'from':'a'}")
                        .with("b/" + STONE_FILE, "{'from':'b'}")
                        .with("b/assets/mod/blockstates/new.json", "{}")
                        .with("c/assets/mod/blockstates/old.json", "{}"));

        assertThat(stoneOf(stack)).isEqualTo("a");
        assertThat(stack.list(Kind.BLOCKSTATE)).hasToString("[minecraft:stone, mod:new]");
    }

    @Test
    void aDataPacksOverlaysGoByTheDataFormat() throws IOException {
        PackFiles data =
                meta("{'overlays':{'entries':[{'directory':'a','formats':46},{'directory':'b','formats':61}]}}")
                        .with("a/data/x/worldgen/biome/a.json", "{}")
                        .with("b/data/x/worldgen/biome/b.json", "{}");

        assertThat(open(jar("{'resource':46,'data':61}"), data).list(Kind.BIOME))
                .hasToString("[x:b]");
        assertThat(open(meta("{'pack':{'pack_format':46}}"), data).list(Kind.BIOME))
                .hasToString("[x:b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {}                                            | [minecraft:own, minecraft:top]
                    {'namespace':'mod'}                           | [minecraft:own, minecraft:stone, minecraft:top]
                    {'path':'sto'}                                | [minecraft:own, minecraft:top, mod:ore]
                    {'namespace':'^m','path':'^blockstates/o.*n$'}| [minecraft:own, minecraft:stone, minecraft:top]
                    {'namespace':'mod','path':'x'},{'namespace':'x','path':'ore'} | [minecraft:own, minecraft:stone, minecraft:top]
                    """)
    void aFilterHidesFilesOfLowerPacksOnly(String entries, String left) throws IOException {
        PackStack stack = open(
                stone("low").with(Kind.BLOCKSTATE, "mod:ore", "{}"),
                new PackFiles()
                        .with("pack.mcmeta", "{'filter':{'block':[" + entries + "]}}")
                        .with(Kind.BLOCKSTATE, "own", "{}"),
                new PackFiles().with(Kind.BLOCKSTATE, "top", "{}"));

        assertThat(stack.list(Kind.BLOCKSTATE)).hasToString(left);
        assertThat(stack.has(Kind.BLOCKSTATE, STONE)).isEqualTo(left.contains("stone"));
    }

    @Test
    void aFilterThatWouldRunForYearsIsRefused() throws IOException {
        PackStack stack = open(
                new PackFiles().with(Kind.BLOCKSTATE, "a".repeat(60), "{}"),
                meta("{'filter':{'block':[{'path':'(.*a){30}x'}]}}"));

        assertThatThrownBy(() -> stack.list(Kind.BLOCKSTATE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1.zip: pack.mcmeta: a filter pattern takes too long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'pack':                                                     | not valid JSON
                    {'filter':{'block':[{'path':'('}]}}                          | filter "(" is ignored
                    {'overlays':{'entries':[{'directory':'../x','formats':46}]}} | must be a folder in the pack
                    {'overlays':{'entries':[{'directory':'x'}]}}                 | names no formats
                    """)
    void badMetadataIsOnlyAWarning(String json, String cause) throws IOException {
        assertThat(stoneOf(open(meta(json)))).isEqualTo("root");
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("0.zip: pack.mcmeta: ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    '§6Gold§r\\n <b>'                                         | Gold <b>
                    [{'text':'a','color':'red','extra':['b',{'text':1}]},'c'] | ab1c
                    {'translate':'pack.x','fallback':'Plain'}                 | Plain
                    'bell\\u0007\\u202eend§'                                  | bell end
                    null                                                      | ``
                    """)
    void aDescriptionIsPlainText(String description, String expected) throws IOException {
        assertThat(open(jar("46"), meta("{'pack':{'description':" + description + "}}"))
                        .packs())
                .containsExactly(new PackInfo("Minecraft test", ""), new PackInfo("1.zip", expected));
    }

    private static PackFiles meta(String json) {
        return stone("root").with("pack.mcmeta", json);
    }

    private static PackFiles jar(String packVersion) {
        return stone("game")
                .with("version.json", "{'id':'test','pack_version':" + packVersion + "}")
                .with("data/minecraft/datapacks/trade/pack.mcmeta", "{}")
                .with("net/minecraft/Main.class", "");
    }
}
