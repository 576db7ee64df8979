package dev.tessera.original;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import dev.tessera.io.SavedText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code heads-N.json} as a stream, as one for the whole game has tens of megabytes. */
final class HeadsJson {
    private static final Pattern CELL = Pattern.compile("(\\d{1,2}),(\\d{1,2}),(\\d{1,2})");

    private interface Member {
        void read(String name) throws IOException;
    }

    private final JsonReader json;
    private final List<OriginalHeads.Block> blocks = new ArrayList<>();
    private final Map<String, String> textures = new HashMap<>();
    private int grid;

    private HeadsJson(JsonReader json) {
        this.json = json;
    }

    /** @param start the file's first bytes, which tell its encoding */
    static OriginalHeads read(Path file, byte[] start) throws IOException {
        Charset charset = SavedText.charsetOf(start);
        try (JsonReader json = new JsonReader(new InputStreamReader(Files.newInputStream(file), charset))) {
            try {
                return new HeadsJson(json).readAll();
            } catch (EOFException e) {
                throw new Damage("it ends too early");
            } catch (MalformedJsonException e) {
                throw new Damage("it is not valid JSON at " + json.getPath());
            } catch (IllegalStateException | NumberFormatException e) {
                throw new Damage("the value at " + json.getPath() + " has the wrong type");
            }
        }
    }

    private OriginalHeads readAll() throws IOException {
        object(name -> {
            switch (name) {
                case "gridN" -> grid = json.nextInt();
                case "skins" -> object(this::readSkin);
                case "blocks" -> object(this::readBlock);
                case "formatVersion" -> throw new Damage("it is already in this Tessera's format and needs no import");
                default -> json.skipValue();
            }
        });
        return new OriginalHeads(grid, blocks, textures);
    }

    private void readSkin(String key) throws IOException {
        textures.put(key, TextureProperty.hash(key, stringMember("value")));
    }

    private void readBlock(String id) throws IOException {
        List<OriginalHeads.Chunk> chunks = new ArrayList<>();
        Map<String, OriginalHeads.Turn> turns = new HashMap<>();
        object(name -> {
            switch (name) {
                case "chunks" -> object(cell -> chunks.add(readChunk(id, cell)));
                case "variants" -> object(key -> turns.put(key, readTurn()));
                default -> json.skipValue();
            }
        });
        blocks.add(new OriginalHeads.Block(id, chunks, turns));
    }

    private OriginalHeads.Chunk readChunk(String id, String cell) throws IOException {
        Matcher at = CELL.matcher(cell);
        if (!at.matches()) {
            throw new Damage(id + " has a chunk at \"" + cell + "\", which is not x,y,z");
        }
        return new OriginalHeads.Chunk(
                Integer.parseInt(at.group(1)),
                Integer.parseInt(at.group(2)),
                Integer.parseInt(at.group(3)),
                stringMember("skinHash"));
    }

    private OriginalHeads.Turn readTurn() throws IOException {
        Map<String, Integer> degrees = new HashMap<>();
        object(axis -> {
            if (axis.equals("x") || axis.equals("y")) {
                degrees.put(axis, json.nextInt());
            } else {
                json.skipValue();
            }
        });
        return new OriginalHeads.Turn(degrees.getOrDefault("x", 0), degrees.getOrDefault("y", 0));
    }

    /** One member of the next object; empty if it has none of this name. */
    private String stringMember(String wanted) throws IOException {
        StringBuilder value = new StringBuilder();
        object(name -> {
            if (name.equals(wanted)) {
                value.append(json.nextString());
            } else {
                json.skipValue();
            }
        });
        return value.toString();
    }

    private void object(Member member) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            member.read(json.nextName());
        }
        json.endObject();
    }
}
