package dev.tessera.geometry;

import java.util.List;

/** The six faces of a block, in the game's order. +X is east, +Y up and +Z south. */
public enum Direction {
    DOWN(0, -1, 0),
    UP(0, 1, 0),
    NORTH(0, 0, -1),
    SOUTH(0, 0, 1),
    WEST(-1, 0, 0),
    EAST(1, 0, 0);

    public static final List<Direction> ALL = List.of(values());

    private final int x;
    private final int y;
    private final int z;

    Direction(int x, int y, int z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int z() {
        return z;
    }

    public int dot(int otherX, int otherY, int otherZ) {
        return x * otherX + y * otherY + z * otherZ;
    }

    public Direction opposite() {
        return ALL.get(ordinal() ^ 1);
    }

    /** Where a texture's +u (right) runs on this face under default UVs. */
    public Direction u() {
        return switch (this) {
            case DOWN, UP, SOUTH -> EAST;
            case NORTH -> WEST;
            case WEST -> SOUTH;
            case EAST -> NORTH;
        };
    }

    /** Where a texture's +v (down) runs on this face under default UVs. */
    public Direction v() {
        return switch (this) {
            case DOWN -> NORTH;
            case UP -> SOUTH;
            case NORTH, SOUTH, WEST, EAST -> DOWN;
        };
    }
}
