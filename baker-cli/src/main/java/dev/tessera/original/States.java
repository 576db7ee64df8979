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

    private static final Map<String, Rotation> FROM_X_AXIS = Map.of(
            "axis=y", Rotation.ofBlockState(0, 90, 0).then(Rotation.ofBlockState(90, 0, 0)),
            "axis=z", Rotation.ofBlockState(0, 270, 0));

    private States() {}

    static boolean bakedLying(OriginalHeads.Block block) {
        return block.turns().isEmpty()
                && MODEL_FOR_EACH_AXIS.matcher(block.id()).matches();
    }

    static List<BakedState> of(OriginalHeads.Block block) throws Damage {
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
                .map(state -> new BakedState(
                        state.getKey(), List.of(), List.of(new Variant(List.of(new Look(0, state.getValue(), null))))))
                .toList();
    }
}
