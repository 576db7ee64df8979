package dev.tessera.original;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.tessera.face.Cube;
import dev.tessera.face.FaceImage;
import dev.tessera.manifest.Skin;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one block at grid 2 in the original's two formats. Tests change its parts to damage it. */
public final class OriginalFixture {
    final Map<String, int[]> skins = new HashMap<>();
    /** Skin keys by cell. */
    final Map<String, String> chunks = new TreeMap<>();
    /** Profile properties by skin key. */
    final Map<String, String> values = new TreeMap<>();

    final Map<String, List<Integer>> turns = new TreeMap<>();
    final Cube cube;
    String id;
    int grid = 2;

    public OriginalFixture(String id, long seed) {
        this(id, noise(new Random(seed)));
    }

    OriginalFixture(String id, Cube cube) {
        this.id = id;
        this.cube = cube;
        for (int cell = 0; cell < 8; cell++) {
            int[] skin = OriginalPainter.paint(cube, 2, cell >> 2, (cell >> 1) & 1, cell & 1);
            String hash = OriginalPainter.hash(skin);
            skins.put(hash, skin);
            chunks.put((cell >> 2) + "," + ((cell >> 1) & 1) + "," + (cell & 1), "key" + cell);
            values.put("key" + cell, new Skin(hash, hash).texturesProperty());
        }
    }

    public byte[] json() {
        Map<String, Object> block = Map.of(
                "chunks", mapValues(chunks, key -> Map.of("skinHash", key)),
                "variants", mapValues(turns, turn -> Map.of("x", turn.get(0), "y", turn.get(1))));
        Map<String, Object> skinEntries = mapValues(values, value -> Map.of("value", value, "signature", "c2ln"));
        return new Gson()
                .toJson(new TreeMap<>(
                        Map.of("version", "1.21.4", "gridN", grid, "skins", skinEntries, "blocks", Map.of(id, block))))
                .getBytes(UTF_8);
    }

    byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            DataOutputStream out = record(zip, "blocks/block.tsra", 2);
            out.writeUTF(id);
            out.writeShort(chunks.size());
            for (Map.Entry<String, String> chunk : chunks.entrySet()) {
                for (String coordinate : chunk.getKey().split(",", -1)) {
                    out.write(Integer.parseInt(coordinate));
                }
                out.writeUTF(chunk.getValue());
            }
            out.writeShort(turns.size());
            for (Map.Entry<String, List<Integer>> turn : turns.entrySet()) {
                out.writeUTF(turn.getKey());
                out.writeShort(turn.getValue().get(0));
                out.writeShort(turn.getValue().get(1));
            }
            record(zip, "manifest.tsra", 1).writeShort(grid << 8);
            for (Map.Entry<String, String> skin : values.entrySet()) {
                out = record(zip, "skins/ke/" + skin.getKey() + ".tsra", 3);
                out.writeShort(0x100);
                out.writeUTF("uuid");
                out.writeInt(skin.getValue().length());
                out.writeBytes(skin.getValue());
                out.writeInt(0);
            }
        }
        return bytes.toByteArray();
    }

    private static Cube noise(Random random) {
        return Cube.of(face -> new FaceImage(16, random.ints(256, 0, 1 << 24).toArray()));
    }

    private static DataOutputStream record(ZipOutputStream zip, String name, int kind) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1_800_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(new byte[] {'T', 'S', 'R', 'A', 1, (byte) kind, 0, 0});
        return new DataOutputStream(zip);
    }

    private static <T> Map<String, Object> mapValues(Map<String, T> map, Function<T, Object> change) {
        Map<String, Object> changed = new TreeMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(value)));
        return changed;
    }
}
