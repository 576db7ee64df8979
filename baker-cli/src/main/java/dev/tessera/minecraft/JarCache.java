package dev.tessera.minecraft;

import dev.tessera.io.AtomicFiles;
import dev.tessera.io.Sha1;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Downloaded client jars. A jar's name holds its SHA-1, so it can be checked offline and needs no index or lock. */
final class JarCache {
    private static final Pattern NAME = Pattern.compile("client-(.+)-(" + Sha1.PATTERN + ")\\.jar");
    private static final Duration ABANDONED = Duration.ofDays(1);

    private final Path folder;
    private final Consumer<String> warnings;

    JarCache(Path cache, Consumer<String> warnings) {
        this.folder = cache.resolve("minecraft");
        this.warnings = warnings;
    }

    Optional<Path> find(String id) {
        for (Path file : Folders.children(folder)) {
            Matcher name = NAME.matcher(Folders.name(file));
            if (name.matches() && name.group(1).equals(id)) {
                if (isWhole(file)) {
                    return Optional.of(file);
                }
                warnings.accept(file + " is damaged and will be downloaded again");
            }
        }
        return Optional.empty();
    }

    Stream<ClientJar> all() {
        return Folders.children(folder).stream()
                .filter(JarCache::isWhole)
                .flatMap(file -> ClientJar.read(file).stream());
    }

    /** The content must throw unless it has this digest. */
    Path store(String id, String sha1, AtomicFiles.Content content) throws IOException {
        removeAbandoned();
        Path file = folder.resolve("client-" + id + "-" + sha1 + ".jar");
        try {
            AtomicFiles.write(file, content);
        } catch (IOException e) {
            // Windows will not replace a jar that another bake has just stored and opened.
            if (!isWhole(file)) {
                throw e;
            }
        }
        return file;
    }

    private static boolean isWhole(Path file) {
        Matcher name = NAME.matcher(Folders.name(file));
        try {
            return name.matches() && name.group(2).equals(Sha1.of(file));
        } catch (IOException e) {
            return false;
        }
    }

    /** A young temporary file may be another bake's download in progress. */
    private void removeAbandoned() {
        Instant limit = Instant.now().minus(ABANDONED);
        for (Path file : Folders.children(folder)) {
            try {
                if (AtomicFiles.isTemporary(file)
                        && Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                // Another bake got there first, or the next one will.
            }
        }
    }
}
