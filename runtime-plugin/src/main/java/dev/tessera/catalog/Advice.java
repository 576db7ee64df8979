package dev.tessera.catalog;

import dev.tessera.config.Options;
import dev.tessera.config.Settings;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Tint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells the operator why a snapshot that loaded will show less than they expect, and what to run. */
record Advice(Path dataFolder, String minecraftVersion) {
    private static final String BAKER = "java -jar tessera-baker.jar ";

    List<String> on(Snapshot snapshot, ManifestFiles files) {
        if (files.byFile().isEmpty()) {
            return files.errors().isEmpty() ? nothingBaked(snapshot.settings(), files.grids()) : List.of();
        }
        List<String> advice = new ArrayList<>();
        List<String> unavailable = snapshot.catalog().unavailableIds();
        if (!unavailable.isEmpty()) {
            String cause = snapshot.packSha1() != null
                    ? "Blocks from another bake than the resource pack break the vanilla way until they are uploaded: "
                            + unavailable.size() + ", such as " + unavailable.get(0) + ". Bake all blocks in one run"
                    : "Blocks that are not uploaded break the vanilla way. "
                            + (snapshot.settings().resourcePack().inUse()
                                    ? "Put the resource pack right"
                                    : "Set resourcePack.url");
            advice.add(cause + ", or run this on the bake's folder and use its new heads.json: " + BAKER
                    + "upload FOLDER");
        }
        List<String> baked = snapshot.catalog().blockIds();
        for (String id : snapshot.settings().get(Options.MATERIALS_ENABLED).plain()) {
            if (!baked.contains(id)) {
                advice.add("config.yml: materials.enabled lists " + id + ", which is not baked."
                        + snapshot.catalog()
                                .nearest(id)
                                .map(nearest -> " Did you mean " + nearest + "?")
                                .orElse(""));
            }
        }
        advice.addAll(unbakedTints(snapshot.settings().biomeTints(), files));
        return advice;
    }

    private List<String> nothingBaked(Settings settings, Set<Integer> grids) {
        int grid = settings.chunkGridSize();
        // An operator who serves the pack may have no MineSkin key, and every bake makes a new pack.
        boolean pack = settings.resourcePack().inUse();
        String bake = BAKER + "bake --minecraft " + minecraftVersion + " --grid " + grid + (pack ? "" : " --upload")
                + " --out ";
        List<Integer> others = grids.stream().filter(size -> size != grid).toList();
        if (!others.isEmpty()) {
            // Not into the data folder: that would replace the manifest that is there.
            return List.of(
                    "Nothing is baked at chunkGridSize " + grid + ", only at " + others
                            + ", so blocks break the vanilla way. Change chunkGridSize, or run:",
                    "  " + bake + "grid-" + grid,
                    "Then copy grid-" + grid + "/heads.json to "
                            + dataFolder.resolve("heads").resolve("grid-" + grid + ".json")
                            + (pack ? ", serve the new resource-pack.zip" : "") + " and run /tessera reload.");
        }
        List<String> advice = new ArrayList<>(List.of(
                "There is no heads.json with blocks in " + dataFolder + ", so blocks break the vanilla way. Run:",
                "  " + bake + quoted(dataFolder),
                pack
                        ? "Then serve the new resource-pack.zip and run /tessera reload."
                        : "Then run /tessera reload. Without a MineSkin key, leave out --upload and set"
                                + " resourcePack.url."));
        originalFiles(grid).stream()
                .limit(1)
                .forEach(file -> advice.add("To keep the original plugin's skins, run this instead: " + BAKER
                        + "import " + quoted(file) + " --out " + quoted(dataFolder)));
        return advice;
    }

    /** Those of this grid size if there are any, since another would import to blocks that are not loaded. */
    private List<Path> originalFiles(int grid) {
        try {
            List<Path> fitting = ManifestFiles.list(dataFolder, "heads-" + grid + "\\.(json|ztsra)");
            return fitting.isEmpty() ? ManifestFiles.list(dataFolder, "heads-\\d+\\.(json|ztsra)") : fitting;
        } catch (IOException e) {
            return List.of();
        }
    }

    private static List<String> unbakedTints(Map<String, Tint> wanted, ManifestFiles files) {
        if (wanted.isEmpty()) {
            return List.of();
        }
        Set<Tint> baked = files.manifests().stream()
                .flatMap(manifest -> manifest.blocks().stream())
                .flatMap(block -> block.states().stream())
                .flatMap(state -> state.variants().stream())
                .flatMap(variant -> variant.looks().stream())
                .map(Look::tint)
                .collect(Collectors.toSet());
        return wanted.entrySet().stream()
                .filter(entry -> !baked.contains(entry.getValue()))
                .map(entry -> "config.yml: the colour that biomeTints gives " + entry.getKey()
                        + " is not baked. Bake again with --tint \"" + entry.getValue() + "\".")
                .toList();
    }

    /** Double quotes work in every shell that a server runs under. */
    private static String quoted(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + '"';
    }
}
