package dev.tessera.engine.show;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Ticker;
import dev.tessera.profile.Timer;

/** Work at one block, ticked by the region that owns it. However it ends, {@link #release} runs exactly once. */
public abstract class Task implements Ticker {
    protected final Stage stage;
    protected final BlockPos pos;
    private final String name;
    private long id;
    private boolean finished;

    /** @param name of its timer in a profile */
    protected Task(Stage stage, BlockPos pos, String name) {
        this.stage = stage;
        this.pos = pos;
        this.name = name;
    }

    /** One tick's work; false when there is no more. */
    protected abstract boolean step(long now);

    /** Gives up whatever it holds. It must not throw. */
    protected abstract void release();

    protected final void schedule() {
        id = stage.register(this);
        try {
            pos.world().repeat(pos.x(), pos.y(), pos.z(), this);
        } catch (RuntimeException | LinkageError e) {
            finish();
            throw e;
        }
        if (stage.isStopped()) {
            finish();
        }
    }

    @Override
    public final boolean tick() {
        if (finished) {
            return false;
        }
        try (Timer unused = stage.profiler().time(name)) {
            // On the block's own thread, a cell that is not owned is one that has been unloaded.
            if (!isOwned() || !step(stage.now())) {
                finish();
            }
        } catch (RuntimeException | LinkageError e) {
            stage.faults().report(e);
            finish();
        }
        return !finished;
    }

    /** Whether the calling thread may touch this task. */
    public final boolean isOwned() {
        return pos.isOwned();
    }

    public final boolean isFinished() {
        return finished;
    }

    public final void finish() {
        if (!finished) {
            finished = true;
            stage.forget(id);
            release();
        }
    }
}
