package dev.tessera.model;

import dev.tessera.face.Skip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A state's key, and the weighted list of each of its parts. */
record StateParts(String key, List<List<Placement>> parts) {
    static final int MAX_STATES = 4096;
    static final int MAX_VARIANTS = 1024;
    private static final int MAX_PARTS = 4096;

    /** The states of a block, from its blockstate file in each pack, topmost first. */
    static List<StateParts> of(List<BlockStateFile> files) {
        BlockStateFile top = files.get(0);
        List<StateParts> states = new ArrayList<>();
        if (top.multipart()) {
            files.forEach(file -> top.properties().learnFrom(file.properties()));
            requireAtMost(top.properties().count(), MAX_STATES, "states");
            requireAtMost(top.parts().size() + top.variants().size(), MAX_PARTS, "parts");
            for (Map<String, String> state : top.properties().states()) {
                states.add(new StateParts(Properties.key(state), top.partsOf(state)));
            }
            return states;
        }
        // The client takes a state that a pack leaves out from the packs below it.
        List<BlockStateFile.Keyed> above = new ArrayList<>();
        for (BlockStateFile file : files) {
            requireAtMost(file.variants().size(), MAX_STATES, "states");
            for (BlockStateFile.Keyed variant : file.variants()) {
                if (above.stream().noneMatch(variant::overlaps)) {
                    states.add(new StateParts(variant.key(), List.of(variant.choices())));
                }
            }
            if (file.multipart()) {
                break;
            }
            above.addAll(file.variants());
        }
        return states;
    }

    /** The random picks. Every part rolls the same number, so those with equal weights pick alike. */
    List<List<Integer>> weights() {
        List<List<Integer>> picks = new ArrayList<>();
        for (List<Placement> choices : parts) {
            if (choices.size() > 1 && !picks.contains(weights(choices))) {
                picks.add(weights(choices));
            }
        }
        return picks;
    }

    /** The models that each combination of picks shows, the last pick changing fastest. */
    List<List<Placement>> variants() {
        List<List<Integer>> picks = weights();
        double count = 1;
        for (List<Integer> pick : picks) {
            count *= pick.size();
        }
        requireAtMost(count, MAX_VARIANTS, "random variants of one state");
        List<List<Placement>> variants = new ArrayList<>();
        for (int variant = 0; variant < count; variant++) {
            variants.add(new ArrayList<>());
        }
        for (List<Placement> choices : parts) {
            int stride = 1;
            if (choices.size() > 1) {
                for (List<Integer> later : picks.subList(picks.indexOf(weights(choices)) + 1, picks.size())) {
                    stride *= later.size();
                }
            }
            for (int variant = 0; variant < count; variant++) {
                variants.get(variant).add(choices.get(variant / stride % choices.size()));
            }
        }
        return variants;
    }

    static void requireAtMost(double count, int limit, String what) {
        if (count > limit) {
            throw new Unbakeable(
                    Skip.Reason.TOO_COMPLEX,
                    "It has more than " + limit + " " + what + ". Simplify it in the pack, or leave the block out.");
        }
    }

    private static List<Integer> weights(List<Placement> choices) {
        List<Integer> weights = new ArrayList<>(choices.size());
        for (Placement choice : choices) {
            weights.add(choice.weight());
        }
        return weights;
    }
}
