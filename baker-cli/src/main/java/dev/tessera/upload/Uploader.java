package dev.tessera.upload;

import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.Skin;
import dev.tessera.net.HttpClients;
import dev.tessera.skin.BakeFolder;
import dev.tessera.upload.http.ApiKey;
import dev.tessera.upload.http.Endpoints;
import dev.tessera.upload.http.MineSkin;
import dev.tessera.upload.http.MineSkinApi;
import dev.tessera.upload.http.TextureHost;
import dev.tessera.upload.limits.Durations;
import dev.tessera.upload.limits.Ending;
import dev.tessera.upload.limits.Plan;
import dev.tessera.upload.limits.RunLimits;
import dev.tessera.upload.limits.Stopped;
import dev.tessera.upload.limits.UploadClock;
import dev.tessera.upload.store.Claims;
import dev.tessera.upload.store.HostedMarks;
import dev.tessera.upload.store.UploadJournal;
import dev.tessera.upload.terminal.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;

/** One run over one bake: ask the cache, then the texture host, and upload what neither has. */
public final class Uploader {
    private static final int LOOK_UP_THREADS = 16;
    private static final int IDLE_CONNECTIONS = 128;

    private final BakeFolder folder;
    private final UploadSettings settings;
    private final Progress progress;
    private final UploadClock clock;
    private final OkHttpClient http;
    private final RunLimits limits;
    private final Workers workers;
    private int newSkins;

    public Uploader(BakeFolder folder, UploadSettings settings, Progress progress, UploadClock clock) {
        this.folder = folder;
        this.settings = settings;
        this.progress = progress;
        this.clock = clock;
        this.http = HttpClients.create(settings.environment())
                .newBuilder()
                // A redirect is an address taken from a reply, and would take the key or a skin along.
                .followRedirects(false)
                .callTimeout(Duration.ofMinutes(1))
                .connectionPool(new ConnectionPool(IDLE_CONNECTIONS, 30, TimeUnit.SECONDS))
                .build();
        this.limits = new RunLimits(clock, settings.maxUploads(), settings.maxTime(), http.dispatcher()::cancelAll);
        this.workers = new Workers(limits);
    }

    /** Makes {@link #run} save what it has and return. Any thread may call it. */
    public void interrupt() {
        limits.halt(Ending.INTERRUPTED, "");
    }

    /** A failure of the service or the disk is part of the outcome; an unusable folder or cache is thrown. */
    public UploadOutcome run() throws IOException {
        return run(AfterSave.NOTHING);
    }

    public UploadOutcome run(AfterSave afterSave) throws IOException {
        Manifest manifest = ManifestReader.read(folder.manifest());
        String textureUrl = settings.endpoints().textures();
        List<Path> leftovers = HostedMarks.temporaries(folder);
        try (UploadJournal journal = UploadJournal.open(settings.cache(), textureUrl);
                Claims claims = Claims.beside(UploadJournal.file(settings.cache(), textureUrl))) {
            SkinStatuses statuses = new SkinStatuses(folder, manifest, journal, clock, progress::note, afterSave);
            UploadContext context = new UploadContext(
                    limits, statuses, claims, new TextureHost(http, textureUrl, limits, progress), progress);
            workers.guard(() -> {
                lookUp(context);
                upload(context);
            });
            progress.endStage();
            String unsaved = save(statuses, leftovers);
            workers.rethrowCrash();
            return outcome(statuses, unsaved);
        } finally {
            HttpClients.close(http);
        }
    }

    private void lookUp(UploadContext context) throws IOException {
        SkinStatuses statuses = context.statuses();
        LookUps lookUps = new LookUps(folder, context, settings.recheck());
        List<Skin> unknown = lookUps.unknown();
        if (!unknown.isEmpty()) {
            progress.note("Asking the texture host about " + skins(unknown.size()) + ".");
        }
        workers.run(
                unknown, LOOK_UP_THREADS, lookUps::ask, () -> progress.showLookUps(lookUps.asked(), unknown.size()));
        progress.endStage();
        if (statuses.unmarked() > 0) {
            progress.warn("Unmarked " + skins(statuses.unmarked()) + " that the texture host does not have.");
        }
        newSkins = statuses.left();
        if (lookUps.asked() < unknown.size()) {
            throw new Stopped();
        }
        statuses.save(List.of());
    }

    private void upload(UploadContext context) throws IOException {
        SkinStatuses statuses = context.statuses();
        if (newSkins == 0) {
            return;
        }
        progress.note(String.format(
                Locale.ROOT, "%,d of %s %s new.", newSkins, skins(statuses.skins()), newSkins == 1 ? "is" : "are"));
        limits.requireUpload();
        Endpoints endpoints = settings.endpoints();
        MineSkin mineSkin = new MineSkin(
                new MineSkinApi(http, endpoints.mineSkin(), key()), endpoints.mineSkin(), limits, progress);
        Plan plan = mineSkin.plan();
        progress.note("On " + plan.describe() + " that takes about " + Durations.format(plan.estimate(newSkins)) + ".");
        Confirmations confirmations = new Confirmations(context);
        SkinUploader uploader = new SkinUploader(folder, context, mineSkin, confirmations);
        workers.run(statuses.open(), plan.concurrency(), uploader::upload, () -> {
            statuses.checkpoint();
            progress.showUploads(newSkins - statuses.left(), newSkins, () -> detail(statuses, mineSkin));
        });
        limits.waitToFinish(0);
        confirmations.finish();
    }

    private ApiKey key() {
        Optional<ApiKey> key = ApiKey.from(settings.environment());
        if (key.isEmpty()) {
            limits.abort(
                    Ending.BAD_KEY,
                    "Uploading needs a MineSkin key. " + ApiKey.ADVICE + " Then " + skins(newSkins)
                            + " will take about " + Plan.onFreeKey(newSkins) + ".");
        } else if (!key.get().fitsHeader()) {
            limits.abort(Ending.BAD_KEY, ApiKey.VARIABLE + " holds characters that no key has. " + ApiKey.ADVICE);
        }
        return key.orElseThrow();
    }

    private static String detail(SkinStatuses statuses, MineSkin mineSkin) {
        return String.format(
                Locale.ROOT,
                "skins, %,d/%,d blocks, ETA %s",
                statuses.finishedBlocks(),
                statuses.blocks(),
                Durations.format(mineSkin.estimate(statuses.left())));
    }

    /** Why the folder could not be brought up to date; empty if it was. */
    private static String save(SkinStatuses statuses, List<Path> leftovers) {
        try {
            statuses.save(leftovers);
            return "";
        } catch (IOException e) {
            return Workers.explain(e);
        }
    }

    private UploadOutcome outcome(SkinStatuses statuses, String unsaved) {
        RunLimits.Reason reason = limits.reason();
        if (!unsaved.isEmpty()) {
            return statuses.outcome(Ending.FAILED, unsaved, newSkins);
        } else if (reason != null && (statuses.left() > 0 || !reason.message().isEmpty())) {
            return statuses.outcome(reason.ending(), reason.message(), newSkins);
        }
        int failed = statuses.skins() - statuses.hosted();
        return failed == 0
                ? statuses.outcome(Ending.DONE, "", newSkins)
                : statuses.outcome(
                        Ending.FAILED, skins(failed) + " could not be uploaded. Run again to retry.", newSkins);
    }

    private static String skins(int count) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? "skin" : "skins");
    }
}
