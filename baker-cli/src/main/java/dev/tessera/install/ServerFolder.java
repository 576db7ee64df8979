package dev.tessera.install;

import dev.tessera.io.InputException;
import dev.tessera.io.SavedText;
import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** A game server's folder: the one that holds {@code server.properties}. */
public final class ServerFolder {
    private static final String PROPERTIES = "server.properties";

    private final Path root;
    private final Properties properties = new Properties();

    /** @throws InputException if it is no server's */
    public ServerFolder(Path root) throws IOException {
        this.root = root;
        if (!Files.isDirectory(root)) {
            throw new InputException(root + (Files.exists(root) ? " is a file" : " does not exist")
                    + "; give the server's folder, the one that holds " + PROPERTIES);
        }
        Path file = root.resolve(PROPERTIES);
        if (Files.isRegularFile(file)) {
            try {
                properties.load(new StringReader(SavedText.decode(Files.readAllBytes(file))));
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        file + " has a backslash and a u that four hex digits do not follow; double the backslash", e);
            }
        } else if (!Files.isRegularFile(root.resolve(DetectedVersion.HISTORY))
                && DetectedVersion.ofJars(root).isEmpty()) {
            throw new InputException(
                    root + " is not a server's folder: it has no " + PROPERTIES + " and no server jar. " + wayOut());
        }
    }

    private String wayOut() {
        if (Files.exists(root.resolve("velocity.toml")) || Files.exists(root.resolve("modules.yml"))) {
            return "It is a proxy's; install into each server behind it.";
        }
        Path above = root.toAbsolutePath().normalize();
        for (int up = 0; up < 2 && above.getParent() != null; up++) {
            above = above.getParent();
            if (Files.isRegularFile(above.resolve(PROPERTIES))) {
                return "Did you mean " + above + "?";
            }
        }
        return "Give the folder that the server starts in.";
    }

    public Path root() {
        return root;
    }

    Path plugins() {
        return root.resolve("plugins");
    }

    /** The plugin's own folder, which is laid out as a bake is. */
    public BakeFolder tessera() {
        return new BakeFolder(plugins().resolve("Tessera"));
    }

    /** The main world, which holds the data packs of all. */
    Path world() {
        String name = property("level-name");
        try {
            return root.resolve(name.isEmpty() ? "world" : name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    root.resolve(PROPERTIES)
                            + ": level-name is not a path that Java can open here. Correct it, or if it has letters beyond ASCII, set LC_ALL=C.UTF-8",
                    e);
        }
    }

    /** Empty if it is not set. */
    String property(String key) {
        return properties.getProperty(key, "").strip();
    }

    boolean isBehindProxy() {
        OtherYaml paper = OtherYaml.of(root.resolve("config/paper-global.yml"));
        return paper.isOn("proxies", "velocity", "enabled")
                || paper.isOn("proxies", "proxy-protocol")
                || OtherYaml.of(root.resolve("spigot.yml")).isOn("settings", "bungeecord");
    }

    /** A path as messages give it: from the server's folder if it lies inside. */
    public String name(Path file) {
        Path from = root.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (to.startsWith(from) ? from.relativize(to) : to).toString();
    }

    /** What a folder holds, by name; nothing if it is not there. */
    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
