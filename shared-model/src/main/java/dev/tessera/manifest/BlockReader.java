package dev.tessera.manifest;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.tessera.geometry.Rotation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the blocks of a manifest, and collects which of their skins are hosted. */
final class BlockReader {
    private static final Pattern ID = Pattern.compile("[a-z0-9_.-]+:[a-z0-9_./-]+");

    private interface Element<T> {
        T read() throws IOException;
    }

    private final JsonReader json;
    private final Set<String> hosted = new HashSet<>();

    BlockReader(JsonReader json) {
        this.json = json;
    }

    Set<String> hosted() {
        return hosted;
    }

    BakedBlock read(String id, int grid) throws IOException {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("a block id has the form namespace:name, in lower case");
        }
        boolean multipart = false;
        TintSource tintSource = TintSource.NONE;
        List<String> skins = List.of();
        List<Shape> shapes = List.of();
        List<BakedState> states = List.of();
        List<Integer> hostedIndices = List.of();
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "multipart" -> multipart = json.nextBoolean();
                case "tint" -> tintSource = TintSource.ofKey(json.nextString());
                case "states" -> states = readStates();
                case "shapes" -> shapes = list(() -> ShapeText.parse(json.nextString(), grid));
                case "skins" -> skins = list(this::readHash);
                case "hosted" -> hostedIndices = list(json::nextInt);
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (states.isEmpty()) {
            throw new IllegalArgumentException("the block has no states");
        }
        for (int index : hostedIndices) {
            if (index < 0 || index >= skins.size()) {
                throw new IllegalArgumentException("skin " + index + " is hosted, but the block lists " + skins.size());
            }
            hosted.add(skins.get(index));
        }
        return new BakedBlock(id, grid, multipart, tintSource, skins, shapes, states);
    }

    String readHash() throws IOException {
        String hash = json.nextString();
        if (!Skin.isHash(hash)) {
            throw new IllegalArgumentException("a texture hash has 32 to 64 lower-case hex digits");
        }
        return hash;
    }

    private List<BakedState> readStates() throws IOException {
        List<BakedState> states = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (json.peek() == JsonToken.BEGIN_ARRAY) {
                states.add(new BakedState(key, List.of(), List.of(readVariant())));
                continue;
            }
            List<List<Integer>> weights = List.of();
            List<Variant> variants = List.of();
            json.beginObject();
            while (json.hasNext()) {
                switch (json.nextName()) {
                    case "weights" -> weights = list(() -> list(json::nextInt));
                    case "variants" -> variants = list(this::readVariant);
                    default -> json.skipValue();
                }
            }
            json.endObject();
            states.add(new BakedState(key, weights, variants));
        }
        json.endObject();
        return states;
    }

    private Variant readVariant() throws IOException {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
            return new Variant(List.of(readLook(null)));
        }
        List<Look> looks = new ArrayList<>();
        json.beginObject();
        while (json.hasNext()) {
            looks.add(readLook(Tint.parse(json.nextName())));
        }
        json.endObject();
        return new Variant(looks);
    }

    private Look readLook(@Nullable Tint tint) throws IOException {
        json.beginArray();
        int shape = json.nextInt();
        int rotation = json.nextInt();
        json.endArray();
        if (rotation < 0 || rotation >= Rotation.COUNT) {
            throw new IllegalArgumentException("a rotation is a number from 0 to 23");
        }
        return new Look(shape, Rotation.of(rotation), tint);
    }

    private <T> List<T> list(Element<T> element) throws IOException {
        List<T> values = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            values.add(element.read());
        }
        json.endArray();
        return values;
    }
}
