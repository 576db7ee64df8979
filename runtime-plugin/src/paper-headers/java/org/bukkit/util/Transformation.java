package org.bukkit.util;

import org.joml.Quaternionf;
import org.joml.Vector3f;

public class Transformation {
    public Transformation(Vector3f translation, Quaternionf leftRotation, Vector3f scale, Quaternionf rightRotation) {}
}
