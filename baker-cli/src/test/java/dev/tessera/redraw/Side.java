package dev.tessera.redraw;

import java.util.List;

/** A side of a box: its outward normal, and where a picture's columns and rows run on it. */
record Side(String name, V normal, V u, V v) {
    /** A block's sides under default UVs. */
    static final List<Side> OF_BLOCK = List.of(
            new Side("down", V.Y.negated(), V.X, V.Z.negated()),
            new Side("up", V.Y, V.X, V.Z),
            new Side("north", V.Z.negated(), V.X.negated(), V.Y.negated()),
            new Side("south", V.Z, V.X, V.Y.negated()),
            new Side("west", V.X.negated(), V.Z, V.Y.negated()),
            new Side("east", V.X, V.Z.negated(), V.Y.negated()));

    /** The index into {@link #OF_BLOCK} of the side that a point lies on, or −1. The block's centre is the origin. */
    static int under(V point) {
        for (int i = 0; i < OF_BLOCK.size(); i++) {
            if (Math.abs(point.dot(OF_BLOCK.get(i).normal) - 0.5) < 1e-5) {
                return i;
            }
        }
        return -1;
    }
}
