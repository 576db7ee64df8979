package dev.tessera.engine.load;

import dev.tessera.engine.Blocks;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.Skin;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Prints what one steady break of 1.5 seconds sends: of stone from a {@code heads.json}, or else of a test block. */
public final class TrafficReport {
    private TrafficReport() {}

    public static void main(String[] args) {
        Manifest manifest = args.length == 0 ? Blocks.MANIFEST : asIfUploaded(ManifestReader.read(Path.of(args[0])));
        Rig rig = new Rig(1, manifest);
        rig.world.block = manifest.block(Blocks.STONE, 4).isPresent()
                        || manifest.blocks(4).isEmpty()
                ? Blocks.STONE
                : manifest.blocks(4).get(0).id();
        print("skin warm-up", Traffic.ofWarmUp(rig));
        print("steady break of " + rig.world.block, Traffic.ofSteadyBreak(rig));
    }

    private static Manifest asIfUploaded(Manifest manifest) {
        return manifest.withHosted(manifest.skins().stream().collect(Collectors.toMap(Skin::hash, Skin::texture)));
    }

    private static void print(String what, Traffic traffic) {
        System.out.println(what + ": " + traffic.bytes() + " bytes in " + traffic.packets() + " packets");
    }
}
