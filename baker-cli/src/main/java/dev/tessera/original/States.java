package dev.tessera.original;

import dev.tessera.geometry.Rotation;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Variant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The states of an imported block. The original lists only those that are turned, and draws the rest as baked. */
final class States {
    private static final List<String> AXES = List.of("axis=x", "axis=y", "axis=z");
    private static final Pattern KEY = Pattern.compile("[a-z0-9_=,]*");

    /** The game has a model for each axis of these. The original bakes the first, which lies along x, for all three. */
    private static final Pattern MODEL_FOR_EACH_AXIS =
            Pattern.compile("minecraft:(stripped_)?(cherry_log|bamboo_block)");

    /** These lie as {@code cube_column_horizontal}, whose top is turned half way round. The original ignores that. */
    private static final Pattern HORIZONTAL_MODEL =
            Pattern.compile("minecraft:((stripped_)?(acacia|birch|dark_oak|jungle|mangrove|oak|pale_oak|spruce)_log"
                    + "|hay_block|(purpur|quartz)_pillar|[a-z]+_froglight|creaking_heart)");

    private static final Pattern LYING = Pattern.compile("axis=[xz](,.*)?");

    private static final Map<String, Rotation> FROM_X_AXIS = Map.of(
            "axis=y", Rotation.ofBlockState(0, 90, 0).then(Rotation.ofBlockState(90, 0, 0)),
            "axis=z", Rotation.ofBlockState(0, 270, 0));

    private States() {}

    static boolean bakedLying(OriginalHeads.Block block) {
        return block.turns().isEmpty()
                && MODEL_FOR_EACH_AXIS.matcher(block.id()).matches();
    }

    static boolean turnsOneEndWhenLying(OriginalHeads.Block block) {
        return HORIZONTAL_MODEL.matcher(block.id()).matches()
                && block.turns().keySet().stream().anyMatch(LYING.asMatchPredicate());
    }

    /** States along x or z get the shape with the given index, and the others the first. */
    static List<BakedState> of(OriginalHeads.Block block, int lyingShape) throws Damage {
        // The first state that matches is drawn, so the empty key, which matches all, goes last.
        Map<String, Rotation> turns =
                new TreeMap<>(Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()));
        for (Map.Entry<String, OriginalHeads.Turn> state : block.turns().entrySet()) {
            OriginalHeads.Turn turn = state.getValue();
            if (!KEY.matcher(state.getKey()).matches() || turn.x() % 90 != 0 || turn.y() % 90 != 0) {
                throw new Damage(block.id() + " has an invalid state, \"" + state.getKey() + "\"");
            }
            // The angles are the game's. It was the original's drawing of them that turned x the wrong way.
            turns.put(state.getKey(), Rotation.ofBlockState(turn.x(), turn.y(), 0));
        }
        if (bakedLying(block)) {
            turns.putAll(FROM_X_AXIS);
        }
        boolean pillar = !turns.isEmpty() && AXES.containsAll(turns.keySet());
        for (String key : pillar ? AXES : List.of("")) {
            turns.putIfAbsent(key, Rotation.NONE);
        }
        return turns.entrySet().stream()
                .map(state -> {
                    Look look =
                            new Look(LYING.matcher(state.getKey()).matches() ? lyingShape : 0, state.getValue(), null);
                    return new BakedState(state.getKey(), List.of(), List.of(new Variant(List.of(look))));
                })
                .toList();
    }
}
