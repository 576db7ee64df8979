package dev.tessera.render;

import dev.tessera.geometry.Direction;

record Vector(double x, double y, double z) {
    static Vector of(Direction direction) {
        return new Vector(direction.x(), direction.y(), direction.z());
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector plus(Vector other, double times) {
        return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }
}
