package dev.tessera.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where downloads and upload results are kept between runs. */
final class CacheOption {
    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description =
                    "Where upload results and downloads are kept. Default: tessera in this system's cache folder.")
    private @Nullable Path folder;

    /** The folder, which need not exist yet. */
    Path folder(Host host) {
        return folder != null ? folder : platformDefault(host);
    }

    private static Path platformDefault(Host host) {
        String os = host.osName().toLowerCase(Locale.ROOT);
        if (os.startsWith("windows")) {
            return absolute(host, "LOCALAPPDATA")
                    .orElse(host.home().resolve("AppData/Local"))
                    .resolve("tessera/cache");
        }
        if (os.startsWith("mac")) {
            return host.home().resolve("Library/Caches/tessera");
        }
        return absolute(host, "XDG_CACHE_HOME")
                .orElse(host.home().resolve(".cache"))
                .resolve("tessera");
    }

    /** A relative value would move the cache with the working folder, so it counts as unset. */
    private static Optional<Path> absolute(Host host, String variable) {
        try {
            return Optional.ofNullable(host.environment().get(variable))
                    .map(value -> host.fileSystem().getPath(value))
                    .filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
