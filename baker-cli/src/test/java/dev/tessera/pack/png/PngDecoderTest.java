package dev.tessera.pack.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngDecoderTest {
    private final Random random = new Random(7);

    @ParameterizedTest(name = "colour type {0}, {2} bits")
    @CsvSource({"0,1,1", "0,1,2", "0,1,4", "0,1,8", "0,1,16", "2,3,8", "2,3,16", "4,2,8", "4,2,16", "6,4,8", "6,4,16"})
    void decodesEveryDirectColourKind(int type, int channels, int depth) throws IOException {
        for (int round = 0; round < 24; round++) {
            int width = 1 + random.nextInt(20);
            int[][] pixels = new int[width * (1 + random.nextInt(20))][];
            Arrays.setAll(pixels, i -> random.ints(channels, 0, 1 << depth).toArray());
            int[] key = round % 3 == 0 && channels % 2 == 1 ? pixels[0] : new int[0];
            PngWriter writer = new PngWriter(type, depth).interlaced(round % 2 == 0);
            writer.with("gAMA", new byte[] {0, 1, (byte) 0x86, (byte) 0xA0});
            if (key.length > 0) {
                ByteBuffer trns = ByteBuffer.allocate(2 * channels);
                Arrays.stream(key).forEach(sample -> trns.putShort((short) sample));
                writer.with("tRNS", trns.array());
            }
            byte[] png = writer.write(width, pixels.length / width, (x, y) -> pixels[y * width + x]);

            int[] expected = Arrays.stream(pixels)
                    .mapToInt(pixel -> argb(pixel, depth, key))
                    .toArray();
            assertThat(PngDecoder.decode(png).toArray()).isEqualTo(expected);
        }
    }

    private static int argb(int[] pixel, int depth, int[] key) {
        int[] bytes = Arrays.stream(pixel)
                .map(sample -> depth == 16 ? sample / 256 : sample * 255 / ((1 << depth) - 1))
                .toArray();
        int opacity = Arrays.equals(pixel, key) ? 0 : 255;
        int alpha = bytes.length % 2 == 0 ? bytes[bytes.length - 1] : opacity;
        return (alpha << 24) | (bytes.length < 3 ? bytes[0] * 0x010101 : (bytes[0] << 16) | (bytes[1] << 8) | bytes[2]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void decodesPalettesAsImageIoDoes(int depth) throws IOException {
        for (int round = 0; round < 12; round++) {
            byte[] palette = new byte[3 << depth];
            byte[] alphas = new byte[1 + random.nextInt(1 << depth)];
            random.nextBytes(palette);
            random.nextBytes(alphas);
            byte[] png = new PngWriter(3, depth)
                    .interlaced(round % 2 == 0)
                    .with("PLTE", palette)
                    .with("tRNS", alphas)
                    .write(1 + round, 13 - round, (x, y) -> new int[] {random.nextInt(1 << depth)});

            BufferedImage reference = ImageIO.read(new ByteArrayInputStream(png));
            assertThat(PngDecoder.decode(png).toArray())
                    .isEqualTo(reference.getRGB(0, 0, 1 + round, 13 - round, null, 0, 1 + round));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 12, 16, 24, 33, 48, 100, 128, 511, 512})
    void readsWhatImageIoWritesAtAnySize(int side) throws IOException {
        int[] argb = random.ints((long) side * side).toArray();
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, side, side, argb, 0, side);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);

        assertThat(Arrays.mismatch(PngDecoder.decode(png.toByteArray()).toArray(), argb))
                .isEqualTo(-1);
    }

    @Test
    void keepsOnlyTheRegionAskedFor() throws IOException {
        Image whole = noise();
        for (int round = 0; round < 40; round++) {
            Region region = new Region(random.nextInt(8), random.nextInt(8), 1 + round % 8, 1 + random.nextInt(8));
            byte[] png = new PngWriter(6, 8).interlaced(random.nextBoolean()).write(whole);

            int width = region.width();
            assertThat(PngDecoder.decode(new ByteArrayInputStream(png), (w, h) -> region)
                            .toArray())
                    .isEqualTo(IntStream.range(0, width * region.height())
                            .map(i -> whole.argb(region.x() + i % width, region.y() + i / width))
                            .toArray());
        }
    }

    @Test
    void ignoresChecksumsAndAMissingEnd() throws IOException {
        Image image = noise();
        byte[] png = new PngWriter(6, 8).withBadChecksums().write(image);

        assertThat(PngDecoder.decode(png).toArray()).isEqualTo(image.toArray());
        assertThat(PngDecoder.decode(Arrays.copyOf(png, png.length - 16)).toArray())
                .isEqualTo(image.toArray());
    }

    @Test
    void damageAnywhereGivesAnImageOrAPlainCause() {
        byte[] png = new PngWriter(6, 8).interlaced(true).write(noise());
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] damaged = Arrays.copyOf(png, round % 3 == 0 ? 1 + random.nextInt(png.length) : png.length);
            damaged[random.nextInt(Math.min(damaged.length, round % 2 == 0 ? 60 : 9999))] = (byte) random.nextInt();
            try {
                assertThat(PngDecoder.decode(damaged).width()).isPositive();
            } catch (IOException e) {
                assertThat(e).hasMessageFindingMatch("PNG|limit");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @ParameterizedTest
    @CsvSource({"2049,16", "16,2049", "30000,30000", "2147483647,2147483647", "200000,1"})
    void refusesAHugeImageFromItsHeader(int width, int height) {
        byte[] png = new PngWriter(6, 8).wrap(width, height, new byte[0]);

        assertThatIOException()
                .isThrownBy(() -> PngDecoder.decode(png))
                .withMessageContaining(width + "x" + height + " pixels is over the limit");
    }

    @ParameterizedTest
    @CsvSource({"'',empty", "\377\330\377\340,JPEG", "version https,Git LFS", "GIF89a,not a PNG"})
    void namesWhatAFileIsInstead(String start, String cause) {
        assertThatIOException()
                .isThrownBy(() -> PngDecoder.decode(start.getBytes(ISO_8859_1)))
                .withMessageContaining(cause);
    }

    private Image noise() {
        return new Image(16, random.ints(256).toArray());
    }
}
