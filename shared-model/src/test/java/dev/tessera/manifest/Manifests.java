package dev.tessera.manifest;

import dev.tessera.geometry.Grid;
import dev.tessera.geometry.Rotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Random manifests that use every feature of the format. */
public final class Manifests {
    private Manifests() {}

    static Manifest random(Random random) {
        List<BakedBlock> blocks = new ArrayList<>();
        Map<String, String> hosted = new HashMap<>();
        for (int i = 0; i < 4; i++) {
            BakedBlock block = block("pack:block_" + i, Grid.SIZES.get(random.nextInt(3)), random);
            blocks.add(block);
            for (String skin : block.skins()) {
                if (random.nextBoolean()) {
                    hosted.put(skin, random.nextInt(4) == 0 ? hash(random) : skin);
                }
            }
        }
        BiomeTints swamp = new BiomeTints(Map.of(TintSource.GRASS, new Tint(random.nextInt())), new Tint(0x00763C));
        return new Manifest(
                blocks,
                Map.of("minecraft:swamp", swamp, "pack:custom", BiomeTints.uniform(new Tint(random.nextInt()))),
                hosted,
                random.nextBoolean() ? hash(random).substring(0, 40) : null);
    }

    /** A block whose one shape is a full shell. */
    public static BakedBlock block(String id, int grid, Random random) {
        List<String> skins = Stream.generate(() -> hash(random))
                .limit(1 + random.nextInt(12))
                .toList();
        List<Shape.Chunk> chunks = new ArrayList<>();
        for (int cell = 0; cell < grid * grid * grid; cell++) {
            List<Integer> at = List.of(cell / grid / grid, cell / grid % grid, cell % grid);
            if (at.contains(0) || at.contains(grid - 1)) {
                chunks.add(
                        new Shape.Chunk(at.get(0), at.get(1), at.get(2), random.nextInt(skins.size()), turn(random)));
            }
        }
        Variant plain = new Variant(List.of(new Look(0, turn(random), null)));
        Variant tinted = new Variant(
                List.of(new Look(0, turn(random), new Tint(0x0000FF)), new Look(0, turn(random), new Tint(0x91BD59))));
        List<BakedState> states = List.of(
                new BakedState("snowy=true", List.of(), List.of(plain)),
                new BakedState("snowy=false", List.of(List.of(1, 3)), List.of(tinted, tinted)));
        return new BakedBlock(
                id, grid, random.nextBoolean(), TintSource.GRASS, skins, List.of(Shape.of(chunks)), states);
    }

    private static Rotation turn(Random random) {
        return Rotation.of(random.nextInt(Rotation.COUNT));
    }

    private static String hash(Random random) {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes).substring(random.nextInt(3));
    }
}
