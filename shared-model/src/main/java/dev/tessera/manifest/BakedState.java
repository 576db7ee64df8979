package dev.tessera.manifest;

import java.util.List;
import java.util.Map;

/**
 * The block states that one key matches, and their random variants.
 *
 * @param key {@code a=1,b=2}; properties that it does not name may have any value
 * @param weights the weights of each random pick: none for a single variant, one list for a weighted list, and for
 *     multipart one for each distinct list of weights among the parts
 * @param variants one for each combination of picks, the last pick changing fastest
 */
public record BakedState(String key, List<List<Integer>> weights, List<Variant> variants) {
    public BakedState {
        weights = weights.stream().map(List::copyOf).toList();
        variants = List.copyOf(variants);
        long combinations = 1;
        for (List<Integer> pick : weights) {
            long total = 0;
            for (int weight : pick) {
                if (weight < 1) {
                    throw new IllegalArgumentException("a weight is below 1");
                }
                total += weight;
            }
            if (total < 1 || total > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("the weights add up to " + total);
            }
            combinations = Math.min(Integer.MAX_VALUE, combinations * pick.size());
        }
        if (combinations != variants.size()) {
            throw new IllegalArgumentException(
                    "the weights call for " + combinations + " variants, not " + variants.size());
        }
    }

    public boolean matches(Map<String, String> properties) {
        int start = 0;
        while (start < key.length()) {
            int comma = key.indexOf(',', start);
            int end = comma < 0 ? key.length() : comma;
            int equals = key.indexOf('=', start);
            if (equals < 0
                    || equals > end
                    || !key.substring(equals + 1, end).equals(properties.get(key.substring(start, equals)))) {
                return false;
            }
            start = end + 1;
        }
        return true;
    }
}
