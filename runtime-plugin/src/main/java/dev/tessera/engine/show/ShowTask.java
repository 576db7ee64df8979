package dev.tessera.engine.show;

import org.jspecify.annotations.Nullable;

/** A task that keeps a show for as long as it has viewers and no dig takes it over. */
abstract class ShowTask extends Task {
    final Show show;

    ShowTask(Stage stage, Show show, String name) {
        super(stage, show.pos(), name);
        this.show = show;
    }

    /** One tick's work; false when the show is over. */
    abstract boolean play(long now);

    final void begin(@Nullable Viewer nextMiner) {
        show.handTo(this, nextMiner);
        schedule();
    }

    @Override
    protected final boolean step(long now) {
        return show.isKeptBy(this) && show.upkeep() && play(now);
    }

    @Override
    protected final void release() {
        if (show.isKeptBy(this)) {
            show.close();
        }
    }
}
