package dev.tessera.pack;

import java.util.Locale;

/** Works out from file names what the user gave instead of a Java Edition pack. */
final class NotAPack {
    private boolean manifest;
    private boolean bedrock;
    private boolean insideAssets;
    private boolean serverJar;
    private String archive = "";

    void notice(String name) {
        String path = "/" + name.toLowerCase(Locale.ROOT);
        manifest |= path.endsWith("/manifest.json") || path.endsWith("/pack_manifest.json");
        bedrock |= path.endsWith("/pack_icon.png")
                || path.endsWith("/terrain_texture.json")
                || path.endsWith("/blocks.json")
                || path.endsWith(".mcpack")
                || path.contains("/textures/blocks/");
        insideAssets |= path.contains("/textures/block/") || path.contains("/blockstates/");
        serverJar |= path.equals("/meta-inf/versions.list");
        if ((path.endsWith(".zip") || path.endsWith(".jar")) && (archive.isEmpty() || name.compareTo(archive) < 0)) {
            archive = name;
        }
    }

    String explain() {
        if (serverJar) {
            return "a server jar, which has no textures; use --minecraft VERSION for the client's";
        } else if (bedrock && (manifest || !insideAssets)) {
            return "a Bedrock Edition pack; Tessera needs the pack's Java Edition download";
        } else if (!archive.isEmpty()) {
            return "not a pack itself, but it holds " + archive + "; unpack it if need be and give that file";
        } else if (insideAssets) {
            return "only the inside of a pack; give the folder that holds assets/, or a zip of that folder";
        }
        return "not a pack: it has no pack.mcmeta, and no block assets under assets/ or biomes under data/";
    }
}
