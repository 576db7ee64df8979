package dev.tessera.engine.show;

import dev.tessera.geometry.Pose;

/** A lattice of exactly a block's size would flicker against the block, so it is a millimetre off on every side. */
public enum Fit {
    /** Out of sight until the block is hidden, so that a skin can load unseen. */
    INSIDE(0.998f),
    /** Over a block that stays visible. */
    OUTSIDE(1.002f);

    private final float scale;

    Fit(float scale) {
        this.scale = scale;
    }

    Pose apply(Pose pose, float lift) {
        return new Pose(
                pose.x() * scale, pose.y() * scale + lift, pose.z() * scale, pose.scale() * scale, pose.rotation());
    }
}
