package dev.tessera.tint;

import dev.tessera.manifest.Tint;

/** A colour in Ottosson's OKLab space, where distance follows what the eye sees. The same on every JDK. */
record OkLab(double lightness, double a, double b) {
    static OkLab of(Tint tint) {
        double red = linear(tint.rgb() >> 16);
        double green = linear(tint.rgb() >> 8);
        double blue = linear(tint.rgb());
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new OkLab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    double distance(OkLab other) {
        double dl = lightness - other.lightness;
        double da = a - other.a;
        double db = b - other.b;
        return StrictMath.sqrt(dl * dl + da * da + db * db);
    }

    private static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }
}
