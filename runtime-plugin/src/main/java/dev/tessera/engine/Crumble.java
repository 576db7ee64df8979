package dev.tessera.engine;

import dev.tessera.engine.Admission.Admitted;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Heal;
import dev.tessera.engine.show.Show;
import dev.tessera.engine.show.Task;
import dev.tessera.engine.show.Viewer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The picture of one dig. It may end early, by an error too, and the dig goes on without it. */
final class Crumble {
    private static final float FIRST_STAGE = 0.1f;
    private static final int SHORTEST_WAVE = 3;
    private static final int REVIEW_PERIOD = 10;

    private final Director director;
    private final Task dig;
    private final Viewer miner;
    private final DigProgress progress;
    private @Nullable Admitted awaited;
    private @Nullable Show show;
    private @Nullable Pacer pacer;
    private @Nullable Predicate<Viewer> unwanted;
    private boolean hid;
    private int age;

    /** @param admitted null for a dig that is not animated */
    Crumble(Director director, Task dig, Viewer miner, DigProgress progress, @Nullable Admitted admitted) {
        this.director = director;
        this.dig = dig;
        this.miner = miner;
        this.progress = progress;
        this.awaited = admitted;
    }

    /** Whether the miner has been sent a barrier, at any time. */
    boolean hasHiddenBlock() {
        return hid;
    }

    boolean isOver() {
        return awaited == null && show == null;
    }

    /** Called as the dig starts, and then once a tick. */
    void update(long now, Gaze eyes) {
        try {
            if (awaited != null) {
                open(awaited, eyes);
            } else if (show != null) {
                keep(show);
            }
            if (show != null) {
                animate(show, now, eyes);
            }
        } catch (RuntimeException | LinkageError e) {
            director.stage.faults().report(e);
            close();
        }
    }

    /** Keeps the barrier up while a complete dig waits for its client. */
    void linger() {
        if (show != null) {
            keep(show);
        }
    }

    /** Lets the chunks grow back. Returns whether there were any. */
    boolean reverse() {
        Show shown = show;
        show = null;
        awaited = null;
        if (shown == null || !shown.isKeptBy(dig)) {
            return false;
        }
        Heal.start(director.stage, shown, miner, pacer == null ? 0 : pacer.waveProgress());
        return true;
    }

    void close() {
        awaited = null;
        if (show != null) {
            show.close();
            show = null;
        }
    }

    private void open(Admitted admitted, Gaze eyes) {
        if (!admitted.piece().settings().interaction().startOnLeftClick() && progress.sum() < FIRST_STAGE) {
            return;
        }
        awaited = null;
        // Much may have changed while the animation waited for the first stage.
        if (progress.sum() == 0 || director.stillAdmits(admitted)) {
            show = director.showForDig(admitted, eyes);
        }
        if (show != null) {
            show.handTo(dig, null);
            unwanted = Onlookers.noLongerEntitled(miner, show.piece());
            // A listener of the event before the animation may have ended the dig, or changed the block.
            if (dig.isFinished() || !admitted.piece().isThere()) {
                close();
            }
        }
    }

    private void keep(Show shown) {
        if (!shown.upkeep()) {
            close();
        } else if (unwanted != null && ++age % REVIEW_PERIOD == 0) {
            shown.dismissIf(unwanted);
        }
    }

    private void animate(Show shown, long now, Gaze eyes) {
        // A chunk has one target at a time, so a lattice that was taken over heals first, if there is time.
        if (pacer == null
                && shown.isDrawn(now)
                && (shown.motion().isWhole(now) || progress.ticksLeft() <= SHORTEST_WAVE)) {
            // Only now, because a client reports a dig before the turn of the head that led to it.
            shown.face(eyes);
            var settings = shown.piece().settings().progress();
            pacer = new Pacer(shown.motion(), progress, settings, director.stage.profiler());
            if (settings.clientHideRealBlock()) {
                try {
                    shown.hideBlock();
                } finally {
                    hid = shown.hidesBlockFrom(miner);
                }
            }
        }
        if (pacer != null) {
            pacer.update(now);
        }
    }
}
