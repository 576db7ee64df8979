package dev.tessera.render;

/** An eye that circles the block's centre, as in the preview. */
public final class Camera {
    /** In picture widths. The block's corners just stay in the picture from every side. */
    static final double FOCAL_LENGTH = 2.2;

    private static final Vector CENTRE = new Vector(0, 0, 4);

    private final Vector right;
    private final Vector down;
    private final Vector sight;

    /** Angles as a player's, in degrees: yaw 0 looks south, at the north side, and a positive pitch looks down. */
    public Camera(double yaw, double pitch) {
        // StrictMath gives the same pixels on every platform.
        double sinYaw = StrictMath.sin(StrictMath.toRadians(yaw));
        double cosYaw = StrictMath.cos(StrictMath.toRadians(yaw));
        double sinPitch = StrictMath.sin(StrictMath.toRadians(pitch));
        double cosPitch = StrictMath.cos(StrictMath.toRadians(pitch));
        right = new Vector(-cosYaw, 0, -sinYaw);
        down = new Vector(sinYaw * sinPitch, -cosPitch, -cosYaw * sinPitch);
        sight = new Vector(-sinYaw * cosPitch, -sinPitch, cosYaw * cosPitch);
    }

    Vector sight() {
        return sight;
    }

    /** A direction as the eye sees it: x to the right, y down and z away. */
    Vector direction(Vector world) {
        return new Vector(world.dot(right), world.dot(down), world.dot(sight));
    }

    Vector point(Vector world) {
        return CENTRE.plus(direction(world), 1);
    }
}
