package dev.tessera.install;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.tessera.io.InputException;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.ManifestWriter;
import dev.tessera.resourcepack.ResourcePackWriter;
import dev.tessera.skin.BakeFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bake that a server has now. */
public final class InstalledBake {
    private static final String FOREIGN = "which is not a bake of this release";

    private final BakeFolder folder;
    private final @Nullable Manifest manifest;

    public InstalledBake(ServerFolder server) {
        folder = server.tessera();
        manifest = read(folder.manifest());
    }

    private static @Nullable Manifest read(Path file) {
        try {
            return Files.isRegularFile(file) ? ManifestReader.read(file) : null;
        } catch (InputException e) {
            return null;
        }
    }

    public Map<String, String> hosted() {
        return manifest == null ? Map.of() : manifest.hosted();
    }

    /** The grid sizes at which a new bake can use uploads. An import's skins are others, and are kept apart. */
    public List<Integer> hostedGrids() {
        return manifest == null || isImport() ? List.of() : hostedGrids(manifest);
    }

    public static List<Integer> hostedGrids(Manifest manifest) {
        return manifest.blocks().stream()
                .filter(block -> block.skins().stream().anyMatch(manifest.hosted()::containsKey))
                .map(BakedBlock::grid)
                .distinct()
                .toList();
    }

    boolean isImport() {
        return manifest != null && manifest.resourcePackSha1() == null;
    }

    /**
     * The uploaded blocks that are to stay in use beside the next bake: an import's, and those of the first release
     * that it would take from players. An install's own follow the server's packs instead.
     */
    Optional<Manifest> headsToKeep(Manifest next) {
        Manifest old = manifest;
        if (old == null || old.pack() != null) {
            return Optional.empty();
        }
        List<BakedBlock> blocks = old.blocks().stream()
                .filter(old::isHosted)
                .filter(block -> isImport()
                        || next.block(block.id(), block.grid())
                                .filter(next::isHosted)
                                .isEmpty())
                .toList();
        return blocks.isEmpty()
                ? Optional.empty()
                : Optional.of(new Manifest(blocks, old.biomes(), Map.of(), null).withHosted(old.hosted()));
    }

    /** Why the manifest needs a backup before the next replaces it, if it does. */
    Optional<String> whyBackUp(Manifest next) {
        if (manifest == null) {
            return isPlainFile(folder.manifest()) ? Optional.of(FOREIGN) : Optional.empty();
        } else if (isImport()) {
            return manifest.blocks().stream().allMatch(manifest::isHosted) ? Optional.empty() : Optional.of(FOREIGN);
        }
        long lost = hosted().keySet().stream()
                .filter(hash -> !next.hosted().containsKey(hash))
                .count();
        return lost == 0
                ? Optional.empty()
                : Optional.of("since the new bake lacks " + lost + " of its uploaded skins");
    }

    Optional<String> whyBackUpPack() throws IOException {
        Path pack = folder.resourcePack();
        return isPlainFile(pack) && !ResourcePackWriter.wrote(pack) ? Optional.of(FOREIGN) : Optional.empty();
    }

    /** A link's target stays, and may be a file that the server is not meant to read. */
    private static boolean isPlainFile(Path file) {
        return Files.isRegularFile(file, NOFOLLOW_LINKS);
    }

    boolean hasManifest(Manifest wanted) throws IOException {
        return manifest != null && Arrays.equals(Files.readAllBytes(folder.manifest()), bytes(wanted));
    }

    static byte[] bytes(Manifest manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ManifestWriter.write(manifest, bytes);
        return bytes.toByteArray();
    }
}
