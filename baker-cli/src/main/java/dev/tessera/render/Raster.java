package dev.tessera.render;

import dev.tessera.face.FaceImage;

/** A square picture with a depth buffer. Pixels are opaque ARGB, or 0 where nothing is drawn. */
final class Raster {
    // In texels. Faces overlap by this much, so that rounding leaves no crack between neighbours.
    private static final double SEAM = 1e-6;

    /** A square as the camera sees it, with unit vectors out of it and along its image's rows and columns. */
    record Face(Vector centre, double edge, Vector normal, Vector u, Vector v) {}

    private final int side;
    private final double focal;
    private final double middle;
    private final int[] pixels;
    private final float[] nearness;

    Raster(int side) {
        this.side = side;
        focal = Camera.FOCAL_LENGTH * side;
        middle = (side - 1) / 2.0;
        pixels = new int[side * side];
        nearness = new float[side * side];
    }

    int pixel(int x, int y) {
        return pixels[y * side + x];
    }

    /** Draws a face if it is turned to the eye, with its colours times {@code shade / 256}. */
    void draw(Face face, FaceImage image, int shade) {
        double plane = face.centre.dot(face.normal);
        if (plane > -1e-9) {
            return;
        }
        // Over a plane, 1/depth and the texel coordinates over depth are linear in a pixel's ray (x, y, 1).
        int texels = image.size();
        double density = texels / face.edge;
        Vector w = face.normal.times(1 / plane);
        Vector s = face.u.times(density).plus(w, texels / 2.0 - face.centre.dot(face.u) * density);
        Vector t = face.v.times(density).plus(w, texels / 2.0 - face.centre.dot(face.v) * density);
        Bounds bounds = boundsOf(face);
        for (int y = bounds.top; y <= bounds.bottom; y++) {
            double rayY = (y - middle) / focal;
            for (int x = bounds.left; x <= bounds.right; x++) {
                double rayX = (x - middle) / focal;
                double near = w.x() * rayX + w.y() * rayY + w.z();
                if (near > nearness[y * side + x]) {
                    int column = texel((s.x() * rayX + s.y() * rayY + s.z()) / near, texels);
                    int row = texel((t.x() * rayX + t.y() * rayY + t.z()) / near, texels);
                    if (column >= 0 && row >= 0) {
                        nearness[y * side + x] = (float) near;
                        pixels[y * side + x] = shaded(image.rgb(column, row), shade);
                    }
                }
            }
        }
    }

    private record Bounds(int left, int top, int right, int bottom) {}

    private Bounds boundsOf(Face face) {
        int left = side;
        int top = side;
        int right = 0;
        int bottom = 0;
        for (int i = 0; i < 4; i++) {
            Vector corner =
                    face.centre.plus(face.u, ((i & 1) - 0.5) * face.edge).plus(face.v, ((i >> 1) - 0.5) * face.edge);
            int x = (int) Math.round(middle + focal * corner.x() / corner.z());
            int y = (int) Math.round(middle + focal * corner.y() / corner.z());
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        return new Bounds(Math.max(0, left), Math.max(0, top), Math.min(side - 1, right), Math.min(side - 1, bottom));
    }

    /** The texel under a coordinate, or −1 off the face. */
    private static int texel(double coordinate, int texels) {
        return coordinate < -SEAM || coordinate > texels + SEAM ? -1 : Math.min(texels - 1, (int) coordinate);
    }

    private static int shaded(int rgb, int shade) {
        int redAndBlue = (rgb & 0xFF00FF) * shade;
        int green = (rgb & 0xFF00) * shade;
        return 0xFF000000 | ((redAndBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0xFF00);
    }
}
