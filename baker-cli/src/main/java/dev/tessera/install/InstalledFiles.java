package dev.tessera.install;

import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files in a server that installs and uploads write. {@code config.yml} is the operator's, and not among them. */
public final class InstalledFiles {
    private final ServerFolder server;
    private final Ownership ownership;

    public InstalledFiles(ServerFolder server) throws IOException {
        this.server = server;
        this.ownership = new Ownership(server);
    }

    /** Each save of an upload makes a new manifest, and may rename skins. */
    public void handOverUpload() throws IOException {
        ownership.handOver(server.tessera().manifest());
        skins().stream().filter(ownership::isLeftToRoot).forEach(ownership::handOver);
    }

    /** Those that the server may be unable to read, as a run as root did not hand them over. */
    List<Path> leftToRoot() throws IOException {
        BakeFolder bake = server.tessera();
        List<Path> files = new ArrayList<>(
                List.of(bake.root(), bake.manifest(), bake.resourcePack(), bake.skipped(), bake.skins()));
        files.addAll(skins());
        for (PackPlugin plugin : PackPlugin.values()) {
            MergedCopy copy = plugin.copy(server);
            if (copy.isOurs()) {
                try (Stream<Path> all = Files.walk(copy.path())) {
                    all.forEach(files::add);
                }
            }
        }
        return files.stream().filter(ownership::isLeftToRoot).toList();
    }

    private List<Path> skins() throws IOException {
        Path folder = server.tessera().skins();
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                ? ServerFolder.list(folder).stream()
                        .filter(BakeFolder::isSkinName)
                        .toList()
                : List.of();
    }
}
