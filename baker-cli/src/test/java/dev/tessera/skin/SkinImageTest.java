package dev.tessera.skin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.face.Cube;
import dev.tessera.face.FaceImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkinImageTest {
    @Test
    void hashesAreMojangs() {
        assertThat(CanonicalPng.hash(CanonicalPng.encode(64, new int[64 * 64])))
                .isEqualTo("a67c89456ea2fcd58cdf557c01357632d4f0d28c51dd0d8f79a4c739352f71a7");
        assertThat(plain(0xFF0000).hash())
                .isEqualTo("e87371a6c076e6bfe24ff600a7a9364d52b9457a6bd288cede6e3b35f1d62f57");
    }

    @Test
    void leadingZerosAreDropped() {
        assertThat(IntStream.range(0, 100).mapToObj(rgb -> plain(rgb).hash()))
                .noneMatch(hash -> hash.startsWith("0"))
                .anyMatch(hash -> hash.length() < 64);
    }

    /** The other levels stand in for another zlib: the same format, and the same first bytes, but other choices. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void aPlatformThatCompressesDifferentlyIsReplaced(int level) {
        UnaryOperator<byte[]> chosen = Zlib.classicOr(data -> deflate(data, level));
        Random random = new Random(level);
        for (int run = 0; run < 40; run++) {
            byte[] rows = new byte[64 * 257];
            int colours = 2 + random.nextInt(255);
            for (int i = 0; i < 16 * 257; i += 1 + run % 4) {
                rows[i] = (byte) random.nextInt(colours);
            }
            assertThat(chosen.apply(rows)).isEqualTo(Zlib.CLASSIC.apply(rows));
        }
    }

    @Test
    void thePortableZlibPassesItsOwnProbe() {
        UnaryOperator<byte[]> portable = Zlib::portable;
        assertThat(Zlib.classicOr(portable)).isSameAs(portable);
    }

    private static SkinImage plain(int rgb) {
        return SkinImage.paint(Cube.of(
                face -> new FaceImage(8, IntStream.range(0, 64).map(i -> rgb).toArray())));
    }

    private static byte[] deflate(byte[] data, int level) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, new Deflater(level))) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
