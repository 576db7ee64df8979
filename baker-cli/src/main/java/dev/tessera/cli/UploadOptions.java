package dev.tessera.cli;

import dev.tessera.io.Failures;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.preview.PreviewPage;
import dev.tessera.skin.BakeFolder;
import dev.tessera.upload.AfterSave;
import dev.tessera.upload.UploadOutcome;
import dev.tessera.upload.UploadSettings;
import dev.tessera.upload.Uploader;
import dev.tessera.upload.http.Endpoints;
import dev.tessera.upload.limits.Durations;
import dev.tessera.upload.limits.UploadClock;
import dev.tessera.upload.store.UploadJournal;
import dev.tessera.upload.terminal.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of an upload, and the upload that they describe. */
final class UploadOptions {
    /** How long Ctrl-C waits for the results to be saved. */
    private static final int SAVE_SECONDS = 30;

    @Option(
            names = "--mineskin-url",
            paramLabel = "URL",
            converter = Address.class,
            description = "MineSkin's address. Default: " + Endpoints.MINESKIN)
    private String mineSkinUrl = Endpoints.MINESKIN;

    @Option(
            names = "--texture-url",
            paramLabel = "URL",
            converter = Address.class,
            description = "What comes before a hash in a texture's address.%nDefault: " + Endpoints.TEXTURES)
    private String textureUrl = Endpoints.TEXTURES;

    @Option(
            names = "--max-uploads",
            paramLabel = "N",
            converter = Count.class,
            description = "Stop after this many uploads, with exit code 3 if any are left.")
    private int maxUploads = Integer.MAX_VALUE;

    @Option(
            names = "--max-time",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Stop uploading after this long (90s, 30m, 5h30m), with exit code 3 if any are left.")
    private @Nullable Duration maxTime;

    @Option(
            names = "--recheck",
            description = "Ask the texture host about every skin, even those known as hosted, and unmark what is gone.")
    private boolean recheck;

    /** What the cache knows of this texture host: for a computed hash, the hash that it is hosted under. Offline. */
    Map<String, String> known(Path cache) {
        return UploadJournal.known(cache, textureUrl);
    }

    /**
     * Uploads what the folder lacks, and updates its manifest and preview. Progress and the reason for an early end go
     * to standard error; printing the result is left to the caller.
     */
    UploadOutcome upload(Host host, BakeFolder folder, Path cache) throws IOException {
        return upload(host, folder, cache, AfterSave.NOTHING);
    }

    UploadOutcome upload(Host host, BakeFolder folder, Path cache, AfterSave afterSave) throws IOException {
        UploadClock clock = UploadClock.system();
        UploadSettings settings = new UploadSettings(
                new Endpoints(mineSkinUrl, textureUrl), cache, host.environment(), maxUploads, maxTime, recheck);
        Uploader uploader = new Uploader(folder, settings, new Progress(host.err(), host.terminal(), clock), clock);
        CountDownLatch saved = new CountDownLatch(1);
        Thread onSignal = new Thread(() -> {
            uploader.interrupt();
            try {
                saved.await(SAVE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            UploadOutcome outcome = uploader.run(afterSave);
            refreshPreview(host, folder);
            explain(host, outcome);
            return outcome;
        } finally {
            saved.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException e) {
                // The hook is what ended the run.
            }
        }
    }

    static int exitCode(UploadOutcome outcome) {
        return switch (outcome.ending()) {
            case DONE -> ExitCode.DONE;
            case MAX_UPLOADS, MAX_TIME, INTERRUPTED -> ExitCode.UPLOADS_LEFT;
            case BAD_KEY -> ExitCode.BAD_INPUT;
            case FAILED -> ExitCode.FAILED;
        };
    }

    private static void refreshPreview(Host host, BakeFolder folder) {
        try {
            PreviewPage.refreshHosted(folder.preview(), ManifestReader.read(folder.manifest()));
        } catch (IOException e) {
            host.warn("The preview is out of date: " + Failures.describe(e));
        }
    }

    private static void explain(Host host, UploadOutcome outcome) {
        String left = String.format(Locale.ROOT, " with %,d left to upload. Run again to go on.", outcome.left());
        switch (outcome.ending()) {
            case DONE -> {}
            case MAX_UPLOADS -> host.note("Stopped by --max-uploads" + left);
            case MAX_TIME -> host.note("Stopped by --max-time" + left);
            case INTERRUPTED -> host.note("Interrupted" + left);
            case BAD_KEY, FAILED -> host.note("error: " + outcome.message());
        }
    }

    private static <T> T convert(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    static final class Address implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return UploadOptions.convert(text, Endpoints::normalise);
        }
    }

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return UploadOptions.convert(text, Durations::parse);
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,9}")) {
                throw new TypeConversionException("'" + text + "' is not a number from 0 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }
}
