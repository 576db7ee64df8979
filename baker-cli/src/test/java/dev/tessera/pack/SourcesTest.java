package dev.tessera.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.tessera.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest extends OpenPacks {
    static Stream<Configuration> systems() {
        return Stream.of(Configuration.unix(), Configuration.osX(), Configuration.windows());
    }

    @ParameterizedTest
    @MethodSource("systems")
    void foldersAndZipsReadAlikeOnEverySystem(Configuration system) throws IOException {
        PackFiles pack = stone("here")
                .with("assets/minecraft/blockstates/Dirt.json", "{}")
                .renamed(name -> "My Pack é/" + name);
        try (FileSystem files = Jimfs.newFileSystem(system)) {
            Path home = files.getPath("").toAbsolutePath();
            for (Path path : List.of(pack.folder(home.resolve("folder")), pack.zip(home.resolve("pack.zip")))) {
                try (PackStack stack = PackStack.open(List.of(path), warnings::add)) {
                    assertThat(stoneOf(stack)).isEqualTo("here");
                    assertThat(stack.list(Kind.BLOCKSTATE)).containsExactly(STONE);
                    assertThat(stack.has(Kind.BLOCKSTATE, ResourceId.of("dirt")))
                            .isFalse();
                    assertThat(stack.has(Kind.BLOCKSTATE, ResourceId.of("con:aux/nul")))
                            .isFalse();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void linksAreFollowedOnlyInsideThePack(Configuration system) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(system)) {
            Path home = files.getPath("").toAbsolutePath();
            Path outside = stone("secret").folder(home.resolve("pack-private"));
            Path pack = stone("here").folder(home.resolve("pack"));
            Path states = pack.resolve(STONE_FILE).getParent();
            Files.createSymbolicLink(states.resolve("alias.json"), files.getPath("stone.json"));
            Files.createSymbolicLink(states.resolve("leak.json"), outside.resolve(STONE_FILE));
            Files.createSymbolicLink(states.resolve("dangling.json"), files.getPath("gone"));
            Files.createSymbolicLink(states.resolve("loop"), pack);
            Files.createSymbolicLink(pack.resolve("assets/other"), outside.resolve("assets/minecraft"));

            Path linkedPack = Files.createSymbolicLink(home.resolve("link"), pack);
            try (PackStack stack = PackStack.open(List.of(linkedPack), warnings::add)) {
                assertThat(stack.list(Kind.BLOCKSTATE)).hasToString("[minecraft:alias, minecraft:stone]");
            }
            assertThat(warnings)
                    .hasSize(3)
                    .filteredOn(warning -> warning.contains("outside the pack"))
                    .hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x",
                "a/../b",
                "/etc/passwd",
                "..:x",
                "./x",
                "a//b",
                "a/",
                "a\\b",
                "c:/x",
                "a/b:c",
                "a:b:c",
                "Stone",
                "a b",
                "",
                "a:",
                "a/.../b",
                "a\0"
            })
    void idsThatCouldLeaveThePackAreNotIds(String text) {
        assertThat(ResourceId.parse(text)).isEmpty();
    }

    @Test
    void entriesThatClimbAreIgnored() throws IOException {
        PackStack stack = open(stone("here")
                .with("../" + STONE_FILE, "{'from':'above'}")
                .with("x\\..\\" + STONE_FILE, "{'from':'around'}")
                .with("assets/minecraft/blockstates/../../../../x.json", "{}"));

        assertThat(stoneOf(stack)).isEqualTo("here");
        assertThat(stack.list(Kind.BLOCKSTATE)).containsExactly(STONE);
    }

    @ParameterizedTest
    @CsvSource({
        "manifest.json textures/blocks/stone.png, a Bedrock Edition pack",
        "Pack/manifest.json Pack/pack_icon.png, a Bedrock Edition pack",
        "readme.txt Real.zip, 'it holds Real.zip; unpack it'",
        "A/pack.mcmeta B/pack.mcmeta, 'several packs (A/, B/)'",
        "minecraft/textures/block/stone.png, give the folder that holds assets/",
        "META-INF/versions.list META-INF/versions/server.jar, a server jar",
        "holiday.png, not a pack"
    })
    void saysWhatItIsInsteadOfAPack(String names, String cause) throws IOException {
        PackFiles pack = new PackFiles();
        Arrays.stream(names.split(" ", -1)).forEach(name -> pack.with(name, "{}"));

        assertRefused(pack.zip(temp.resolve("given.mcpack")), cause);
        assertRefused(pack.folder(temp.resolve("given")), cause);
    }

    @ParameterizedTest
    @CsvSource({"'',is empty", "PK..,cut short", "Rar!,unpack it", "<!DOCTYPE html>,a web page", "hello,not a zip"})
    void saysWhatItIsInsteadOfAZip(String content, String cause) throws IOException {
        assertRefused(Files.writeString(temp.resolve("given.zip"), content), cause);
        assertRefused(temp.resolve("absent"), "no such file or folder");
    }

    @Test
    void deflate64IsRead() throws IOException {
        Path zip = stone("wide").zip(temp.resolve("explorer.zip"));
        byte[] bytes = Files.readAllBytes(zip);
        // The two methods encode a file this short alike.
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 10] = 9;

        assertThat(stoneOf(open(Files.write(zip, bytes)))).isEqualTo("wide");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        Path zip = stone("locked").zip(temp.resolve("locked.zip"));
        byte[] bytes = Files.readAllBytes(zip);
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 8] |= 1;

        assertRefused(Files.write(zip, bytes), "needs a password");
    }

    @Test
    void tooManyFilesAreRefusedBeforeTheirListIsRead() throws IOException {
        ByteBuffer end = ByteBuffer.allocate(98).order(ByteOrder.LITTLE_ENDIAN);
        end.putInt(0, 0x06064b50).putLong(32, 250_001).putInt(76, 0x06054b50);

        assertRefused(Files.write(temp.resolve("many.zip"), end.array()), "limit of 250000 files");
    }

    @Test
    void aZipBombCostsOneFile() throws IOException {
        PackStack stack = open(stone("ok").with(Kind.MODEL.file(STONE), new byte[20 << 20]));

        assertThatThrownBy(() -> stack.json(Kind.MODEL, STONE)).hasMessageContaining("limit of 4 MB");
        assertThat(stoneOf(stack)).isEqualTo("ok");
    }

    @Test
    void damageAnywhereInAZipIsAnInputError() throws IOException {
        byte[] whole = Files.readAllBytes(stone("ok").withTexture("stone", 1, 5).zip(temp.resolve("whole.zip")));
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] bytes = whole.clone();
            for (int edit = 0; edit <= round % 3; edit++) {
                bytes[random.nextInt(bytes.length)] = (byte) (round % 2 == 0 ? -1 : random.nextInt());
            }
            Path zip = Files.write(temp.resolve(round + ".zip"), bytes);
            try (PackStack stack = PackStack.open(List.of(zip), warnings::add)) {
                stack.json(Kind.BLOCKSTATE, STONE);
                stack.texture(STONE);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining(round + ".zip: ").hasMessageNotContaining("Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private void assertRefused(Path pack, String cause) {
        assertThatThrownBy(() -> open(pack))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(pack + ": ")
                .hasMessageContaining(cause);
    }
}
