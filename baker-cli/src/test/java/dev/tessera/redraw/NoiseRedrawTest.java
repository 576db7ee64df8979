package dev.tessera.redraw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From texture files to the client's picture, with nothing of the baker's between the two but its output. */
class NoiseRedrawTest {
    private static final int STATES = 32;

    @TempDir
    Path temp;

    /** Few colours make equal and symmetric tiles, which share faces; many make every tile different. */
    @ParameterizedTest
    @CsvSource({
        "1, 8, 999",
        "1, 16, 999",
        "2, 16, 999",
        "2, 64, 2",
        "4, 16, 999",
        "4, 8, 2",
        "4, 24, 3",
        "4, 32, 999",
        "8, 16, 2",
        "8, 16, 999",
        "8, 128, 5",
        "16, 16, 7",
        "16, 32, 999"
    })
    void everyRotationOfSixNoiseTexturesIsExact(int grid, int textureSize, int colours) throws IOException {
        Random random = new Random(grid * 1000L + textureSize + colours);
        int[] palette = random.ints(colours).map(rgb -> rgb & 0xFFFFFF).toArray();
        List<int[]> textures = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            textures.add(random.ints((long) textureSize * textureSize, 0, colours)
                    .map(i -> palette[i])
                    .toArray());
        }
        writePack(textures, textureSize);
        Path out = temp.resolve("out");
        Run.tessera(temp, "bake", "--pack", temp.resolve("pack"), "--grid", grid, "--out", out)
                .ok();

        int lines = Baked.assertExact(out, grid, line -> {
            int state = Integer.parseInt(line.get("state").getAsString().substring("n=".length()));
            int[][] turned = turned(textures, textureSize, state);
            int[][] expected = new int[6][];
            for (int side = 0; side < 6; side++) {
                int[] face = turned[side];
                expected[side] = Expected.at(8 * grid, textureSize, (u, v) -> face[v * textureSize + u]);
            }
            return expected;
        });
        assertThat(lines).isEqualTo(STATES);
    }

    /** Carries each texel's centre through the state's rotation. The states cover all 24. */
    private static int[][] turned(List<int[]> textures, int size, int state) {
        int[][] faces = new int[6][size * size];
        for (int from = 0; from < 6; from++) {
            Side side = Side.OF_BLOCK.get(from);
            V normal = turn(side.normal(), state).times(0.5);
            V u = turn(side.u(), state);
            V v = turn(side.v(), state);
            int to = Side.under(normal);
            for (int i = 0; i < size * size; i++) {
                int row = i / size;
                V point = u.times((i % size + 0.5) / size - 0.5).plus(v.times((row + 0.5) / size - 0.5));
                int column = (int) ((point.dot(Side.OF_BLOCK.get(to).u()) + 0.5) * size);
                int line = (int) ((point.dot(Side.OF_BLOCK.get(to).v()) + 0.5) * size);
                faces[to][line * size + column] = textures.get(from)[i];
            }
        }
        return faces;
    }

    private static V turn(V point, int state) {
        return point.rotated(V.X, -angle(state, 0))
                .rotated(V.Y, -angle(state, 1))
                .rotated(V.Z, -angle(state, 2));
    }

    private static int angle(int state, int axis) {
        return 90 * ((state >> (2 * axis)) & 3);
    }

    private void writePack(List<int[]> textures, int size) throws IOException {
        Path assets = temp.resolve("pack/assets/minecraft");
        for (String folder : List.of("blockstates", "models/block", "textures/block")) {
            Files.createDirectories(assets.resolve(folder));
        }
        StringJoiner faces = new StringJoiner(",");
        StringJoiner variables = new StringJoiner(",");
        for (int side = 0; side < 6; side++) {
            String name = Side.OF_BLOCK.get(side).name();
            BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, size, size, textures.get(side), 0, size);
            ImageIO.write(
                    image,
                    "png",
                    assets.resolve("textures/block/" + name + ".png").toFile());
            faces.add("'" + name + "':{'texture':'#" + name + "'}");
            variables.add("'" + name + "':'block/" + name + "'");
        }
        StringJoiner states = new StringJoiner(",");
        for (int n = 0; n < STATES; n++) {
            states.add("'n=" + n + "':{'model':'block/noise','x':" + angle(n, 0) + ",'y':" + angle(n, 1) + ",'z':"
                    + angle(n, 2) + "}");
        }
        write(temp.resolve("pack/pack.mcmeta"), "{'pack':{'min_format':84,'max_format':84,'description':''}}");
        write(assets.resolve("blockstates/noise.json"), "{'variants':{" + states + "}}");
        write(
                assets.resolve("models/block/noise.json"),
                "{'textures':{" + variables + "},'elements':[{'from':[0,0,0],'to':[16,16,16],'faces':{" + faces
                        + "}}]}");
    }

    private static void write(Path file, String json) throws IOException {
        Files.writeString(file, json.replace('\'', '"'));
    }
}
