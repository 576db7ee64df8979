package dev.tessera.lattice;

import java.util.Random;

/** Where a swamp's grass takes its second colour: one octave of simplex noise with the game's fixed seed. */
final class SwampNoise {
    private static final double SKEW = (Math.sqrt(3) - 1) / 2;
    private static final double UNSKEW = (3 - Math.sqrt(3)) / 6;
    private static final int[] GRADIENT_X = {1, -1, 1, -1, 1, -1, 1, -1, 0, 0, 0, 0};
    private static final int[] GRADIENT_Z = {1, 1, -1, -1, 0, 0, 0, 0, 1, -1, 1, -1};
    private static final int[] PERMUTATION = shuffle(new Random(2345));

    private SwampNoise() {}

    static boolean isPatch(int x, int z) {
        return noise(x * 0.0225, z * 0.0225) < -0.1;
    }

    static double noise(double x, double z) {
        double skew = (x + z) * SKEW;
        int i = (int) Math.floor(x + skew);
        int j = (int) Math.floor(z + skew);
        double dx = x - (i - (i + j) * UNSKEW);
        double dz = z - (j - (i + j) * UNSKEW);
        int stepI = dx > dz ? 1 : 0;
        int stepJ = 1 - stepI;
        return 70
                * (corner(i, j, dx, dz)
                        + corner(i + stepI, j + stepJ, dx - stepI + UNSKEW, dz - stepJ + UNSKEW)
                        + corner(i + 1, j + 1, dx - 1 + 2 * UNSKEW, dz - 1 + 2 * UNSKEW));
    }

    private static double corner(int i, int j, double dx, double dz) {
        double falloff = Math.max(0, 0.5 - dx * dx - dz * dz);
        int gradient = PERMUTATION[(i + PERMUTATION[j & 255]) & 255] % 12;
        return falloff * falloff * falloff * falloff * (GRADIENT_X[gradient] * dx + GRADIENT_Z[gradient] * dz);
    }

    private static int[] shuffle(Random random) {
        // The game first draws three offsets, which this noise does not use.
        for (int i = 0; i < 3; i++) {
            random.nextDouble();
        }
        int[] values = new int[256];
        for (int i = 0; i < values.length; i++) {
            values[i] = i;
        }
        for (int i = 0; i < values.length; i++) {
            int other = i + random.nextInt(values.length - i);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
        return values;
    }
}
