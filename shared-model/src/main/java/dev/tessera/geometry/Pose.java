package dev.tessera.geometry;

/**
 * An item display's transformation, for an entity at the block's centre with yaw and pitch 0: a translation, a uniform
 * scale and the left rotation. The right rotation is always the identity.
 */
public record Pose(float x, float y, float z, float scale, Rotation rotation) {
    /** The pose that makes a head a cube with this edge around this offset from the block's centre. */
    public static Pose ofHead(float centreX, float centreY, float centreZ, float edge, Rotation rotation) {
        // A head has edge 0.5 and hangs below its origin, and that offset turns with it.
        Direction up = rotation.apply(Direction.UP);
        float half = edge / 2;
        return new Pose(centreX + half * up.x(), centreY + half * up.y(), centreZ + half * up.z(), 2 * edge, rotation);
    }
}
