package dev.tessera.install;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The owners of files, as {@code uid:gid}. */
public final class Owners {
    public static final String SERVER = "4001:4002";

    private Owners() {}

    /** Gives a file away, or a folder with all that is in it. */
    public static void give(Path path, String owner) throws IOException {
        assumeTrue("root".equals(System.getProperty("user.name")), "only root may give a file away");
        String[] ids = owner.split(":", -1);
        for (Path file : under(path).keySet()) {
            Files.setAttribute(file, "unix:uid", Integer.valueOf(ids[0]), LinkOption.NOFOLLOW_LINKS);
            Files.setAttribute(file, "unix:gid", Integer.valueOf(ids[1]), LinkOption.NOFOLLOW_LINKS);
        }
    }

    public static String of(Path file) throws IOException {
        return Files.getAttribute(file, "unix:uid", LinkOption.NOFOLLOW_LINKS) + ":"
                + Files.getAttribute(file, "unix:gid", LinkOption.NOFOLLOW_LINKS);
    }

    public static Map<Path, String> under(Path folder) throws IOException {
        Map<Path, String> owners = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.toList()) {
                owners.put(file, of(file));
            }
        }
        return owners;
    }
}
