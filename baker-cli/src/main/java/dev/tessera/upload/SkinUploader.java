package dev.tessera.upload;

import dev.tessera.manifest.Skin;
import dev.tessera.skin.BakeFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Takes one skin from its file to a checked result. */
final class SkinUploader {
    private static final int ATTEMPTS = 3;
    private static final int FAILURES_BEFORE_STOPPING = 10;
    private static final int LONGEST_FILE = 1 << 20;
    private static final int FETCH_RETRIES = 5;

    private final BakeFolder folder;
    private final Session session;
    private final MineSkin mineSkin;
    private final boolean needsProof;
    private final long lookUpsExpire;
    private final AtomicInteger failuresInARow = new AtomicInteger();

    SkinUploader(BakeFolder folder, Session session, MineSkin mineSkin, boolean needsProof) {
        this.folder = folder;
        this.session = session;
        this.mineSkin = mineSkin;
        this.needsProof = needsProof;
        this.lookUpsExpire = session.budget().now() + Plan.MINUTE;
    }

    /** False if another process is uploading this skin right now. */
    boolean upload(Skin skin) throws IOException {
        try (Closeable claim = session.claims().claim(skin.hash())) {
            if (claim != null && !session.ledger().recall(skin.hash())) {
                Optional<byte[]> png = read(skin);
                if (png.isPresent()) {
                    attempt(skin.hash(), png.get());
                } else {
                    giveUp(skin.hash(), folder.skin(skin) + " is missing or damaged; bake again to restore it");
                }
            }
            return claim != null;
        }
    }

    private void attempt(String hash, byte[] png) throws IOException {
        String problem = "";
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            session.budget().waitToStart(attempt * 1000L);
            // A lost job may have finished after all, and in a long run someone else may have got there first.
            boolean askAgain = attempt > 0 || session.budget().now() > lookUpsExpire;
            if (askAgain && isHosted(hash)) {
                session.ledger().found(hash, hash);
                return;
            }
            session.budget().spendUpload();
            Reply reply = mineSkin.generate(hash, png, () -> isHosted(hash)).orElse(null);
            if (reply == null) {
                accept(hash, hash);
                return;
            }
            String returned = reply.textureHash().orElse(null);
            if (returned != null) {
                problem = check(hash, returned);
                if (problem.isEmpty()) {
                    accept(hash, returned);
                    return;
                }
            } else if (MineSkin.isPending(reply)) {
                problem = "MineSkin did not finish the job";
            } else {
                problem = reply.describe();
                mineSkin.abortIfHopeless(reply);
                Remedy remedy = Remedy.of(reply);
                if (remedy == Remedy.SKIP_SKIN) {
                    giveUp(hash, problem);
                    return;
                } else if (remedy == Remedy.RETRY && !reply.jobFailed()) {
                    // The call has had its retries.
                    break;
                }
            }
        }
        giveUp(hash, problem);
        if (failuresInARow.incrementAndGet() >= FAILURES_BEFORE_STOPPING) {
            session.budget()
                    .abort(
                            Ending.FAILED,
                            FAILURES_BEFORE_STOPPING + " skins in a row failed (" + problem + "). Run again later.");
        }
    }

    private boolean isHosted(String hash) {
        return session.textures().search(hash, hash) == TextureHost.Answer.SAME;
    }

    private void accept(String hash, String hostedAs) throws IOException {
        failuresInARow.set(0);
        session.ledger().uploaded(hash, hostedAs);
    }

    /** What is wrong with a result; empty if it can be trusted. */
    private String check(String hash, String returned) {
        if (!Skin.isHash(returned)) {
            return "MineSkin returned no valid texture hash";
        } else if (returned.equals(hash) && !needsProof) {
            return "";
        }
        TextureHost.Answer answer = session.textures().compare(returned, hash);
        // A new texture may be slow to appear, and uploading it again would not hurry it.
        for (int round = 0; answer == TextureHost.Answer.ABSENT && round < FETCH_RETRIES; round++) {
            session.budget().waitToFinish(1000L << round);
            answer = session.textures().compare(returned, hash);
        }
        return switch (answer) {
            case SAME -> "";
            case DIFFERENT -> "MineSkin returned texture " + returned + ", which has other pixels";
            case ABSENT, UNKNOWN -> "MineSkin returned texture " + returned + ", which --texture-url does not serve";
        };
    }

    /** A skin that the run has unmarked may be under either of its names by now. */
    private Optional<byte[]> read(Skin skin) {
        return read(folder.skin(skin), skin.hash())
                .or(() -> read(folder.skin(new Skin(skin.hash(), null)), skin.hash()));
    }

    private static Optional<byte[]> read(Path file, String hash) {
        try (InputStream in = Files.newInputStream(file)) {
            return SkinPixels.matching(in.readNBytes(LONGEST_FILE), hash);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void giveUp(String hash, String reason) {
        UploadOutcome.Failure failure = session.ledger().failed(hash, reason);
        session.progress().warn(failure.block() + ": gave up on skin " + hash.substring(0, 12) + ": " + reason);
    }
}
