package dev.tessera.geometry;

import static dev.tessera.geometry.Direction.DOWN;
import static dev.tessera.geometry.Direction.EAST;
import static dev.tessera.geometry.Direction.NORTH;
import static dev.tessera.geometry.Direction.SOUTH;
import static dev.tessera.geometry.Direction.UP;
import static dev.tessera.geometry.Direction.WEST;

import java.util.List;

/**
 * One of a head's six regions in a skin, and how an unturned item display shows it.
 *
 * @param normal the way it faces
 * @param skinX its left edge in the skin
 * @param skinY its top edge in the skin
 * @param u where the skin's +x runs on it
 * @param v where the skin's +y runs on it
 */
public record HeadFace(Direction normal, int skinX, int skinY, Direction u, Direction v) {
    /** Texels along a region's side. */
    public static final int SIZE = 8;

    /** In the order of {@link Direction}. Seen from outside, the bottom alone is mirrored. */
    public static final List<HeadFace> ALL = List.of(
            new HeadFace(DOWN, 16, 0, WEST, NORTH),
            new HeadFace(UP, 8, 0, WEST, NORTH),
            new HeadFace(NORTH, 8, 8, WEST, DOWN),
            new HeadFace(SOUTH, 24, 8, EAST, DOWN),
            new HeadFace(WEST, 16, 8, SOUTH, DOWN),
            new HeadFace(EAST, 0, 8, NORTH, DOWN));

    public static HeadFace facing(Direction normal) {
        return ALL.get(normal.ordinal());
    }

    /** The skin column of a column counted in the default UVs of a block face with this normal. */
    public int skinX(int column) {
        return skinX + (u == normal.u() ? column : SIZE - 1 - column);
    }

    /** The skin row of a row counted in the default UVs of a block face with this normal. */
    public int skinY(int row) {
        return skinY + (v == normal.v() ? row : SIZE - 1 - row);
    }
}
