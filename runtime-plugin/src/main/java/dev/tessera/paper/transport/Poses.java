package dev.tessera.paper.transport;

import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Quaternion;
import org.bukkit.util.Transformation;
import org.joml.Quaternionf;
import org.joml.Vector3f;

public final class Poses {
    private Poses() {}

    /** By components: given a matrix, the server would choose rotations of its own, and chunks would spin. */
    public static Transformation transformation(Pose pose) {
        Quaternion turn = pose.rotation().quaternion();
        return new Transformation(
                new Vector3f(pose.x(), pose.y(), pose.z()),
                new Quaternionf(turn.x(), turn.y(), turn.z(), turn.w()),
                new Vector3f(pose.scale()),
                new Quaternionf());
    }
}
