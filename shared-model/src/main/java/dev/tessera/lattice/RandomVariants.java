package dev.tessera.lattice;

import dev.tessera.manifest.BakedState;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Which random variant the client shows at a position, by its rule since 1.21.2. The world's seed plays no part. */
public final class RandomVariants {
    private RandomVariants() {}

    /** An index into the state's variants. Both halves of a door or a tall plant pick by the lower one's position. */
    static int pick(BakedState state, boolean multipart, Map<String, String> properties, int x, int y, int z) {
        return state.weights().isEmpty()
                ? 0
                : pick(state, multipart, x, "upper".equals(properties.get("half")) ? y - 1 : y, z);
    }

    /** The same for a block that stands alone. */
    public static int pick(BakedState state, boolean multipart, int x, int y, int z) {
        if (state.weights().isEmpty()) {
            return 0;
        }
        long seed = multipart ? new Random(seed(x, y, z)).nextLong() : seed(x, y, z);
        int variant = 0;
        for (int i = 0; i < state.weights().size(); i++) {
            List<Integer> weights = state.weights().get(i);
            variant = variant * weights.size() + pick(weights, seed);
        }
        return variant;
    }

    static long seed(int x, int y, int z) {
        // Only the x product wraps at 32 bits.
        int wrapped = x * 3129871;
        long hash = wrapped ^ (z * 116129781L) ^ y;
        return (hash * hash * 42317861L + hash * 11L) >> 16;
    }

    private static int pick(List<Integer> weights, long seed) {
        int total = 0;
        for (int i = 0; i < weights.size(); i++) {
            total += weights.get(i);
        }
        int rest = new Random(seed).nextInt(total);
        int index = 0;
        while (rest >= weights.get(index)) {
            rest -= weights.get(index++);
        }
        return index;
    }
}
