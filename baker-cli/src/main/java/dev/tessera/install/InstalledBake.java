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

    /** The grid sizes that uploads have been spent on. */
    public List<Integer> hostedGrids() {
        List<BakedBlock> blocks = manifest == null ? List.of() : manifest.blocks();
        return blocks.stream()
                .filter(block -> block.skins().stream().anyMatch(hosted()::containsKey))
                .map(BakedBlock::grid)
                .distinct()
                .toList();
    }

    /** Where to keep a manifest that no bake could write again: an imported one, or one that cannot be read. */
    Optional<Path> backup() {
        if (!Files.isRegularFile(folder.manifest(), NOFOLLOW_LINKS)
                || (manifest != null && manifest.resourcePackSha1() != null)) {
            return Optional.empty();
        }
        return Optional.of(freeName(folder.manifest()));
    }

    /** The same for a {@code resource-pack.zip} that is not ours. A link needs none, as its target stays. */
    Optional<Path> packBackup() throws IOException {
        Path pack = folder.resourcePack();
        return Files.isRegularFile(pack, NOFOLLOW_LINKS) && !ResourcePackWriter.wrote(pack)
                ? Optional.of(freeName(pack))
                : Optional.empty();
    }

    private static Path freeName(Path file) {
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        for (int n = 2; Files.exists(copy, NOFOLLOW_LINKS); n++) {
            copy = file.resolveSibling(file.getFileName() + ".bak" + n);
        }
        return copy;
    }

    boolean hasManifest(Manifest wanted) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ManifestWriter.write(wanted, bytes);
        return manifest != null && Arrays.equals(Files.readAllBytes(folder.manifest()), bytes.toByteArray());
    }
}
