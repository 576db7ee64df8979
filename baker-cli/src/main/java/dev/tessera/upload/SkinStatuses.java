package dev.tessera.upload;

import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.Skin;
import dev.tessera.skin.BakeFolder;
import dev.tessera.upload.limits.Ending;
import dev.tessera.upload.limits.UploadClock;
import dev.tessera.upload.store.HostedMarks;
import dev.tessera.upload.store.UploadJournal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Where each skin of a run stands. Results reach the journal at once and the manifest as blocks finish. */
final class SkinStatuses {
    private static final long SAVE_INTERVAL = 2000;
    /** A large manifest is saved less often, so that saving never takes more than this share of the time. */
    private static final int SAVE_COST_FACTOR = 20;

    private final BakeFolder folder;
    private final UploadJournal journal;
    private final UploadClock clock;
    private final Consumer<String> notes;
    private final AfterSave afterSave;
    private final Manifest initial;
    private final Map<String, String> owners = new LinkedHashMap<>();
    private final List<BakedBlock> unfinished;
    private final Map<String, String> hosted = new ConcurrentHashMap<>();
    private final Set<String> absent = ConcurrentHashMap.newKeySet();
    private final Map<String, UploadOutcome.Failure> failures = new ConcurrentHashMap<>();
    private final AtomicInteger uploaded = new AtomicInteger();
    private final AtomicInteger found = new AtomicInteger();
    private boolean unsavedBlock;
    private long nextSave;

    SkinStatuses(
            BakeFolder folder,
            Manifest manifest,
            UploadJournal journal,
            UploadClock clock,
            Consumer<String> notes,
            AfterSave afterSave) {
        this.afterSave = afterSave;
        this.notes = notes;
        this.folder = folder;
        this.journal = journal;
        this.clock = clock;
        this.initial = manifest;
        this.unfinished = new ArrayList<>(UploadOrder.of(manifest));
        unfinished.forEach(block -> block.skins().forEach(hash -> owners.putIfAbsent(hash, block.id())));
    }

    /** The skins not known to be hosted, in the order to upload them and as the manifest had them at the start. */
    List<Skin> open() {
        return owners.keySet().stream()
                .filter(hash -> !hosted.containsKey(hash))
                .map(initial::skin)
                .toList();
    }

    /** Takes the cache's word for a skin, if it has one. */
    boolean recall(String hash) throws IOException {
        String hostedAs = journal.hostedAs(hash);
        if (hostedAs != null) {
            hosted.put(hash, hostedAs);
        }
        return hostedAs != null;
    }

    /** A skin as the cache knows it, or else as the manifest does. */
    Skin asRecorded(Skin skin) throws IOException {
        String hostedAs = journal.hostedAs(skin.hash());
        return hostedAs == null ? skin : new Skin(skin.hash(), hostedAs);
    }

    /** Leaves a mark that cannot be checked as it is, without telling the cache. */
    void keep(Skin skin) {
        hosted.put(skin.hash(), skin.texture());
    }

    void unmark(Skin skin) throws IOException {
        absent.add(skin.hash());
        journal.forget(skin.hash());
    }

    /** Skins that counted as hosted and are not. */
    int unmarked() {
        return (int) absent.stream().filter(hash -> !hosted.containsKey(hash)).count();
    }

    void found(String hash, String hostedAs) throws IOException {
        hosted.put(hash, hostedAs);
        found.incrementAndGet();
        if (!hostedAs.equals(journal.hostedAs(hash))) {
            journal.append(hash, hostedAs, false);
        }
    }

    void uploaded(String hash, String hostedAs) throws IOException {
        // In memory first: if the cache's disk is full, the manifest may still take it.
        hosted.put(hash, hostedAs);
        uploaded.incrementAndGet();
        journal.append(hash, hostedAs, true);
    }

    UploadOutcome.Failure failed(String hash, String reason) {
        return failures.computeIfAbsent(
                hash, key -> new UploadOutcome.Failure(hash, owners.getOrDefault(hash, ""), reason));
    }

    int skins() {
        return owners.size();
    }

    int hosted() {
        return hosted.size();
    }

    /** Skins that are neither hosted nor given up on. */
    int left() {
        return owners.size() - hosted.size() - failures.size();
    }

    int blocks() {
        return initial.blocks().size();
    }

    synchronized int finishedBlocks() {
        unsavedBlock |= unfinished.removeIf(block -> hosted.keySet().containsAll(block.skins()));
        return blocks() - unfinished.size();
    }

    /** Saves if a block has finished and the last save is long enough ago. */
    synchronized void checkpoint() throws IOException {
        if (clock.now() >= nextSave && finishedBlocks() > 0 && unsavedBlock) {
            save(List.of());
        }
    }

    synchronized void save(List<Path> litter) throws IOException {
        long start = System.nanoTime();
        try {
            HostedMarks.save(folder, Map.copyOf(hosted), Set.copyOf(absent), litter, notes);
        } finally {
            afterSave.run();
        }
        unsavedBlock = false;
        nextSave = clock.now() + Math.max(SAVE_INTERVAL, SAVE_COST_FACTOR * (System.nanoTime() - start) / 1_000_000);
    }

    UploadOutcome outcome(Ending ending, String message, int newSkins) {
        // A marked skin that the run did not get round to asking about stays marked.
        Map<String, String> marks = new HashMap<>(initial.hosted());
        marks.keySet().removeAll(absent);
        marks.putAll(hosted);
        return new UploadOutcome(
                ending,
                message,
                blocks(),
                (int) initial.blocks().stream()
                        .filter(block -> marks.keySet().containsAll(block.skins()))
                        .count(),
                skins(),
                marks.size(),
                newSkins,
                found.get(),
                uploaded.get(),
                owners.keySet().stream()
                        .map(failures::get)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
