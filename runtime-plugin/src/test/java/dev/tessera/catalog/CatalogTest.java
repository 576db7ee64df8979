package dev.tessera.catalog;

import static dev.tessera.catalog.SampleManifests.BROWN;
import static dev.tessera.catalog.SampleManifests.game;
import static dev.tessera.catalog.SampleManifests.look;
import static dev.tessera.catalog.SampleManifests.skin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.config.ConfigFile;
import dev.tessera.config.Settings;
import dev.tessera.lattice.RandomVariants;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import dev.tessera.profile.Fallback;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static final String GRASS = "minecraft:grass_block[snowy=false]";
    private static final String PACK = "a".repeat(40);

    private static Snapshot snapshot(String yaml) {
        return Snapshot.of(ConfigFile.parse(yaml).settings(), game().withResourcePack(PACK));
    }

    private static Match find(Snapshot snapshot, String state, String biome) {
        return snapshot.find(snapshot.settings().world("world"), state, 1, 2, 3, biome);
    }

    static String skinOf(Match match) {
        return match.lattice().chunks().get(0).skin().hash();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                         | minecraft:stone                    |                  |
            ''                         | minecraft:oak_log[axis=y,other=1]  |                  |
            ''                         | minecraft:oak_log[axis=x]          |                  | STATE_NOT_BAKED
            ''                         | minecraft:tuff                     |                  | NOT_BAKED
            ''                         | minecraft:dirt                     |                  | NOT_HOSTED
            ''                         | minecraft:water[level=0]           |                  | MATERIAL_DISABLED
            ''                         | minecraft:grass_block[snowy=false] | minecraft:plains |
            ''                         | minecraft:grass_block[snowy=false] | my:fields        | TINT_NOT_BAKED
            'enableTintedBlocks: no'   | minecraft:grass_block[snowy=false] | minecraft:plains | TINTS_DISABLED
            'enableTintedBlocks: no'   | minecraft:grass_block[snowy=true]  |                  |
            'worlds.disabled: world'   | minecraft:tuff                     |                  | WORLD_DISABLED
            'chunkGridSize: 8'         | minecraft:stone                    |                  | NOT_BAKED
            """)
    void everyRefusalHasItsReason(String yaml, String state, String biome, Fallback reason) {
        assertThat(find(snapshot(yaml), state, biome).refusal(true)).isEqualTo(reason);
    }

    @Test
    void configuredTintsServeCustomBiomesAndWinOverTheManifest() {
        Snapshot snapshot = snapshot("biomeTints: {'my:fields': '#884400', plains: '#884400'}");
        assertThat(skinOf(find(snapshot, GRASS, "my:fields"))).isEqualTo(skin("grass_block", 1));
        assertThat(skinOf(find(snapshot, GRASS, "minecraft:plains"))).isEqualTo(skin("grass_block", 1));
        assertThat(snapshot.catalog().needsBiome(GRASS)).isTrue();
        assertThat(snapshot.catalog().needsBiome("minecraft:grass_block[snowy=true]"))
                .isFalse();
    }

    @Test
    void aBlockKeepsItsOwnManifestsBiomesAndPack() {
        Manifest later = new Manifest(
                List.of(SampleManifests.plain("dirt", 4, 1)),
                Map.of("minecraft:plains", BiomeTints.uniform(BROWN)),
                Map.of(),
                "b".repeat(40));
        Snapshot snapshot = Snapshot.of(
                ConfigFile.parse("resourcePack.assumeLoaded: true").settings(),
                List.of(game().withResourcePack(PACK), later),
                PACK);
        assertThat(skinOf(find(snapshot, GRASS, "minecraft:plains"))).isEqualTo(skin("grass_block", 0));
        assertThat(snapshot.catalog().counts()).isEqualTo(new Catalog.Counts(4, 3, 3));
        assertThat(snapshot.catalog().isAvailable("dirt")).isFalse();
        assertThat(snapshot.catalog().isAvailable("stone")).isTrue();
    }

    @Test
    void onlyThePackInUseCounts() {
        Snapshot offered = snapshot("resourcePack.url: https://example.org/p.zip");
        assertThat(offered.packOffer()).isEqualTo(new PackOffer("https://example.org/p.zip", PACK, false, ""));
        assertThat(List.of(offered.hasPack(PACK), offered.hasPack("b".repeat(40)), offered.hasPack(null)))
                .containsExactly(true, false, false);
        assertThat(find(offered, "dirt", null).refusal(true)).isNull();
        assertThat(find(offered, "dirt", null).refusal(false)).isEqualTo(Fallback.NOT_HOSTED);

        Snapshot assumed = snapshot("resourcePack.assumeLoaded: true");
        assertThat(assumed.packOffer()).isNull();
        assertThat(assumed.hasPack(null)).isTrue();
        assertThat(snapshot("").hasPack(PACK)).isFalse();
    }

    @Test
    void threadsThatEvictEachOtherStillGetTheVariantOfTheirBlockAndPlace() {
        BakedState random = new BakedState(
                "",
                List.of(List.of(1, 2)),
                List.of(new Variant(List.of(look(0, null))), new Variant(List.of(look(1, null)))));
        BakedBlock[] blocks = IntStream.range(0, 3000)
                .mapToObj(i -> SampleManifests.block("b" + i, 4, TintSource.NONE, random))
                .toArray(BakedBlock[]::new);
        Catalog catalog =
                Snapshot.of(Settings.defaults(), SampleManifests.of(blocks)).catalog();
        IntStream.range(0, 8).parallel().forEach(seed -> {
            Random dice = new Random(seed);
            for (int i = 0; i < 2000; i++) {
                String name = "b" + dice.nextInt(blocks.length);
                int x = dice.nextInt(1000);
                assertThat(skinOf(catalog.find(name, x, 64, -x, null)))
                        .isEqualTo(skin(name, RandomVariants.pick(random, false, x, 64, -x)));
            }
        });
    }

    @Test
    void aRepeatedLookUpBuildsNoNewLattice() {
        Snapshot snapshot = snapshot("");
        assertThat(find(snapshot, GRASS, "minecraft:plains")).isSameAs(find(snapshot, GRASS, "minecraft:plains"));
    }
}
