package dev.tessera.engine;

import dev.tessera.engine.Admission.Admitted;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Heal;
import dev.tessera.engine.show.Show;
import dev.tessera.engine.show.Task;
import dev.tessera.engine.show.Viewer;
import org.jspecify.annotations.Nullable;

/** The picture of one dig. It may end early, by an error too, and the dig goes on without it. */
final class Crumble {
    private static final float FIRST_STAGE = 0.1f;
    private static final int REVIEW_PERIOD = 10;

    private final Director director;
    private final Task dig;
    private final Viewer miner;
    private final DigProgress progress;
    private @Nullable Admitted awaited;
    private @Nullable Show show;
    private @Nullable Pacer pacer;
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
                keep(show, eyes);
            }
            if (show != null) {
                animate(show, now);
            }
        } catch (RuntimeException | LinkageError e) {
            director.stage.faults().report(e);
            close();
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
        show = director.showForDig(admitted, eyes);
        if (show != null) {
            show.handTo(dig, null);
            // A listener of the event before the animation may have ended the dig, or changed the block.
            if (dig.isFinished() || !admitted.piece().isThere()) {
                close();
            }
        }
    }

    private void keep(Show shown, Gaze eyes) {
        if (!shown.upkeep()) {
            close();
        } else if (shown.piece().settings().viewers().radius() > 0 && ++age % REVIEW_PERIOD == 0) {
            Onlookers.review(shown, miner, eyes);
        }
    }

    private void animate(Show shown, long now) {
        // A chunk has one target at a time, so a lattice that was taken over finishes healing first.
        if (pacer == null && shown.isDrawn(now) && shown.motion().isWhole(now)) {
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
