package dev.tessera.engine.sight;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Gaze;

/** Steps through every cell that a straight line touches, after Amanatides and Woo. */
public final class VoxelRay {
    // Just under a face, so that the line ends inside the block.
    private static final double TO_FACE = 0.499;

    private VoxelRay() {}

    /** Whether the middle of any face of the block can be seen from these eyes. */
    public static boolean seesBlock(Gaze eyes, BlockPos block) {
        GameWorld world = block.world();
        double x = block.x() + 0.5;
        double y = block.y() + 0.5;
        double z = block.z() + 0.5;
        return (Math.abs(eyes.x - x) > 0.5 && isClear(world, eyes, x + Math.copySign(TO_FACE, eyes.x - x), y, z))
                || (Math.abs(eyes.y - y) > 0.5 && isClear(world, eyes, x, y + Math.copySign(TO_FACE, eyes.y - y), z))
                || (Math.abs(eyes.z - z) > 0.5 && isClear(world, eyes, x, y, z + Math.copySign(TO_FACE, eyes.z - z)));
    }

    /** Whether nothing opaque lies before the cell of a point. A cell that this thread may not read counts as opaque. */
    public static boolean isClear(GameWorld world, Gaze from, double toX, double toY, double toZ) {
        int x = (int) Math.floor(from.x);
        int y = (int) Math.floor(from.y);
        int z = (int) Math.floor(from.z);
        int lastX = (int) Math.floor(toX);
        int lastY = (int) Math.floor(toY);
        int lastZ = (int) Math.floor(toZ);
        while (x != lastX || y != lastY || z != lastZ) {
            if (!world.owns(x, y, z) || world.occludes(x, y, z)) {
                return false;
            }
            double leavesX = leaves(x, lastX, from.x, toX);
            double leavesY = leaves(y, lastY, from.y, toY);
            double leavesZ = leaves(z, lastZ, from.z, toZ);
            // One axis at a time, so that a line cannot slip between two blocks that share only an edge.
            if (x != lastX && leavesX <= leavesY && leavesX <= leavesZ) {
                x += Integer.compare(lastX, x);
            } else if (y != lastY && leavesY <= leavesZ) {
                y += Integer.compare(lastY, y);
            } else if (z != lastZ) {
                z += Integer.compare(lastZ, z);
            } else {
                return false; // A coordinate is not a number.
            }
        }
        return true;
    }

    /** How far along the line it leaves this layer of cells. */
    private static double leaves(int cell, int last, double from, double to) {
        return cell == last ? Double.POSITIVE_INFINITY : ((last > cell ? cell + 1 : cell) - from) / (to - from);
    }
}
