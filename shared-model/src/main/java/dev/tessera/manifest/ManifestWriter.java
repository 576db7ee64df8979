package dev.tessera.manifest;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import dev.tessera.io.AtomicFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes {@code heads.json}: equal manifests give equal bytes, with one line for each biome and block. */
public final class ManifestWriter {
    private static final FormattingStyle LINES = FormattingStyle.PRETTY.withIndent(" ");

    private final Manifest manifest;
    private final JsonWriter json;

    private ManifestWriter(Manifest manifest, JsonWriter json) {
        this.manifest = manifest;
        this.json = json;
    }

    public static void write(Manifest manifest, Path file) throws IOException {
        AtomicFiles.write(file, out -> write(manifest, out));
    }

    public static void write(Manifest manifest, OutputStream out) throws IOException {
        BufferedWriter text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new ManifestWriter(manifest, new JsonWriter(text)).writeAll();
        text.write('\n');
        text.flush();
    }

    private void writeAll() throws IOException {
        json.setFormattingStyle(LINES);
        json.beginObject().name("formatVersion").value(Manifest.FORMAT_VERSION);
        if (manifest.resourcePackSha1() != null) {
            json.name("resourcePackSha1").value(manifest.resourcePackSha1());
        }
        json.name("biomes").beginObject();
        for (Map.Entry<String, BiomeTints> biome : manifest.biomes().entrySet()) {
            writeBiome(biome.getKey(), biome.getValue());
        }
        json.endObject().name("hostedAs").beginObject();
        for (Map.Entry<String, String> skin : new TreeMap<>(manifest.hosted()).entrySet()) {
            if (!skin.getKey().equals(skin.getValue())) {
                json.name(skin.getKey()).value(skin.getValue());
            }
        }
        json.endObject().name("grids").beginObject();
        for (int grid : manifest.grids()) {
            json.name(Integer.toString(grid)).beginObject();
            for (BakedBlock block : manifest.blocks(grid)) {
                writeBlock(block);
            }
            json.endObject();
        }
        json.endObject().endObject();
    }

    private void writeBiome(String id, BiomeTints biome) throws IOException {
        beginLine(id);
        for (Map.Entry<TintSource, Tint> tint : biome.tints().entrySet()) {
            json.name(tint.getKey().key()).value(tint.getValue().toString());
        }
        if (biome.grassPatches() != null) {
            json.name("grass_patches").value(biome.grassPatches().toString());
        }
        endLine();
    }

    private void writeBlock(BakedBlock block) throws IOException {
        beginLine(block.id());
        if (block.multipart()) {
            json.name("multipart").value(true);
        }
        if (block.tintSource() != TintSource.NONE) {
            json.name("tint").value(block.tintSource().key());
        }
        json.name("states").beginObject();
        for (BakedState state : block.states()) {
            writeState(state);
        }
        json.endObject().name("shapes").beginArray();
        for (Shape shape : block.shapes()) {
            json.value(ShapeText.format(shape));
        }
        json.endArray().name("skins").beginArray();
        for (String hash : block.skins()) {
            json.value(hash);
        }
        json.endArray().name("hosted").beginArray();
        for (int i = 0; i < block.skins().size(); i++) {
            if (manifest.hosted().containsKey(block.skins().get(i))) {
                json.value(i);
            }
        }
        json.endArray();
        endLine();
    }

    private void writeState(BakedState state) throws IOException {
        json.name(state.key());
        if (state.weights().isEmpty() && !state.variants().get(0).tinted()) {
            writeLook(state.variants().get(0).looks().get(0));
            return;
        }
        json.beginObject();
        if (!state.weights().isEmpty()) {
            json.name("weights").beginArray();
            for (Iterable<Integer> pick : state.weights()) {
                json.beginArray();
                for (int weight : pick) {
                    json.value(weight);
                }
                json.endArray();
            }
            json.endArray();
        }
        json.name("variants").beginArray();
        for (Variant variant : state.variants()) {
            if (variant.tinted()) {
                json.beginObject();
                for (Look look : variant.looks()) {
                    json.name(String.valueOf(look.tint()));
                    writeLook(look);
                }
                json.endObject();
            } else {
                writeLook(variant.looks().get(0));
            }
        }
        json.endArray().endObject();
    }

    private void writeLook(Look look) throws IOException {
        json.beginArray().value(look.shape()).value(look.rotation().index()).endArray();
    }

    private void beginLine(String name) throws IOException {
        json.name(name).beginObject();
        json.setFormattingStyle(FormattingStyle.COMPACT);
    }

    private void endLine() throws IOException {
        json.endObject();
        json.setFormattingStyle(LINES);
    }
}
