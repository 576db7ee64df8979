package dev.tessera.upload;

import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.Skin;
import dev.tessera.net.HttpClients;
import dev.tessera.skin.BakeFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;

/** One run over one bake: ask the cache, then the texture host, and upload what neither has. */
public final class Uploader {
    private static final int LOOK_UP_THREADS = 16;
    private static final int IDLE_CONNECTIONS = 128;

    private final BakeFolder folder;
    private final UploadSettings settings;
    private final Progress progress;
    private final Clock clock;
    private final OkHttpClient http;
    private final Budget budget;
    private final Workers workers;
    private int newSkins;

    public Uploader(BakeFolder folder, UploadSettings settings, Progress progress, Clock clock) {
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
        this.budget = new Budget(clock, settings.maxUploads(), settings.maxTime(), http.dispatcher()::cancelAll);
        this.workers = new Workers(budget);
    }

    /** Makes {@link #run} save what it has and return. Any thread may call it. */
    public void interrupt() {
        budget.halt(Ending.INTERRUPTED, "");
    }

    /** A failure of the service or the disk is part of the outcome; an unusable folder or cache is thrown. */
    public UploadOutcome run() throws IOException {
        Manifest manifest = ManifestReader.read(folder.manifest());
        String textureUrl = settings.endpoints().textures();
        List<Path> leftovers = HostedMarks.temporaries(folder);
        try (Journal journal = Journal.open(settings.cache(), textureUrl);
                Claims claims = Claims.beside(Journal.file(settings.cache(), textureUrl))) {
            Ledger ledger = new Ledger(folder, manifest, journal, clock);
            Session session =
                    new Session(budget, ledger, claims, new TextureHost(http, textureUrl, budget, progress), progress);
            workers.guard(() -> {
                lookUp(session);
                upload(session);
            });
            progress.endStage();
            String unsaved = save(ledger, leftovers);
            workers.rethrowCrash();
            return outcome(ledger, unsaved);
        } finally {
            HttpClients.close(http);
        }
    }

    private void lookUp(Session session) throws IOException {
        Ledger ledger = session.ledger();
        List<Skin> unknown = new ArrayList<>();
        for (Skin skin : ledger.open()) {
            if (ledger.recall(skin.hash())) {
                continue;
            }
            if (skin.hosted() && !Files.exists(folder.skin(skin))) {
                // An imported skin: the mark is all there is of it.
                ledger.keep(skin);
            } else {
                unknown.add(skin);
            }
        }
        if (!unknown.isEmpty()) {
            progress.note("Asking the texture host about " + skins(unknown.size()) + ".");
        }
        AtomicInteger asked = new AtomicInteger();
        Workers.Task task = skin -> {
            lookUp(session, skin);
            asked.incrementAndGet();
            return true;
        };
        workers.run(unknown, LOOK_UP_THREADS, task, () -> progress.showLookUps(asked.get(), unknown.size()));
        progress.endStage();
        newSkins = ledger.left();
        if (asked.get() < unknown.size()) {
            throw new Stopped();
        }
        ledger.save();
    }

    /** A mark that the cache does not back may come from a trial against another host, so it is asked about too. */
    private static void lookUp(Session session, Skin skin) throws IOException {
        TextureHost.Answer answer = session.textures().search(skin.texture(), skin.hash());
        if (answer == TextureHost.Answer.SAME) {
            session.ledger().found(skin.hash(), skin.texture());
        } else if (skin.hosted() && answer == TextureHost.Answer.UNKNOWN) {
            session.ledger().keep(skin);
        } else if (skin.hosted()) {
            session.ledger().unmark(skin);
            if (!skin.texture().equals(skin.hash())) {
                lookUp(session, new Skin(skin.hash(), null));
            }
        }
    }

    private void upload(Session session) {
        Ledger ledger = session.ledger();
        if (newSkins == 0) {
            return;
        }
        progress.note(String.format(
                Locale.ROOT, "%,d of %s %s new.", newSkins, skins(ledger.skins()), newSkins == 1 ? "is" : "are"));
        budget.requireUpload();
        Endpoints endpoints = settings.endpoints();
        MineSkin mineSkin = new MineSkin(
                new MineSkinApi(http, endpoints.mineSkin(), key()), endpoints.mineSkin(), budget, progress);
        Plan plan = mineSkin.plan();
        progress.note("On " + plan.describe() + " that takes about " + Durations.format(plan.estimate(newSkins)) + ".");
        SkinUploader uploader = new SkinUploader(folder, session, mineSkin, endpoints.needsProof());
        workers.run(ledger.open(), plan.concurrency(), uploader::upload, () -> {
            ledger.checkpoint();
            progress.showUploads(newSkins - ledger.left(), newSkins, () -> detail(ledger, mineSkin));
        });
    }

    private ApiKey key() {
        Optional<ApiKey> key = ApiKey.from(settings.environment());
        if (key.isEmpty()) {
            budget.abort(
                    Ending.BAD_KEY,
                    "Uploading needs a MineSkin key. " + ApiKey.ADVICE + " With a free key, " + skins(newSkins)
                            + " will take about " + Durations.format(Plan.FREE.estimate(newSkins)) + ".");
        } else if (!key.get().fitsHeader()) {
            budget.abort(Ending.BAD_KEY, ApiKey.VARIABLE + " holds characters that no key has. " + ApiKey.ADVICE);
        }
        return key.orElseThrow();
    }

    private static String detail(Ledger ledger, MineSkin mineSkin) {
        return String.format(
                Locale.ROOT,
                "skins, %,d/%,d blocks, ETA %s",
                ledger.finishedBlocks(),
                ledger.blocks(),
                Durations.format(mineSkin.estimate(ledger.left())));
    }

    /** Why the folder could not be brought up to date; empty if it was. */
    private static String save(Ledger ledger, List<Path> leftovers) {
        try {
            for (Path file : leftovers) {
                Files.deleteIfExists(file);
            }
            ledger.save();
            return "";
        } catch (IOException e) {
            return Workers.explain(e);
        }
    }

    private UploadOutcome outcome(Ledger ledger, String unsaved) {
        Budget.Reason reason = budget.reason();
        if (!unsaved.isEmpty()) {
            return ledger.outcome(Ending.FAILED, unsaved, newSkins);
        } else if (reason != null && (ledger.left() > 0 || !reason.message().isEmpty())) {
            return ledger.outcome(reason.ending(), reason.message(), newSkins);
        }
        int failed = ledger.skins() - ledger.hosted();
        return failed == 0
                ? ledger.outcome(Ending.DONE, "", newSkins)
                : ledger.outcome(
                        Ending.FAILED, skins(failed) + " could not be uploaded. Run again to retry.", newSkins);
    }

    private static String skins(int count) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? "skin" : "skins");
    }
}
