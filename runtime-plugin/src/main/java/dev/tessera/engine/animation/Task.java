package dev.tessera.engine.animation;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Ticker;
import dev.tessera.profile.Timer;

/** Work at one block, ticked by the region that owns it. However it ends, {@link #release} runs exactly once. */
public abstract class Task implements Ticker {
    protected final EngineContext context;
    protected final BlockPos pos;
    private final String name;
    private long id;
    private boolean finished;

    /** @param name of its timer in a profile */
    protected Task(EngineContext context, BlockPos pos, String name) {
        this.context = context;
        this.pos = pos;
        this.name = name;
    }

    /** One tick's work; false when there is no more. */
    protected abstract boolean step(long now);

    /** Gives up whatever it holds. It must not throw. */
    protected abstract void release();

    protected final void schedule() {
        id = context.register(this);
        try {
            pos.world().repeat(pos.x(), pos.y(), pos.z(), this);
        } catch (RuntimeException | LinkageError e) {
            finish();
            throw e;
        }
        if (context.isStopped()) {
            finish();
        }
    }

    @Override
    public final boolean tick() {
        if (finished) {
            return false;
        }
        try (Timer unused = context.profiler().time(name)) {
            // On the block's own thread, a cell that is not owned is one that has been unloaded.
            if (!isOwned() || !step(context.now())) {
                finish();
            }
        } catch (RuntimeException | LinkageError e) {
            failed(e);
        }
        return !finished;
    }

    /** An error has cut a tick short. */
    protected void failed(Throwable error) {
        context.faults().report(error);
        finish();
    }

    /** Whether the calling thread may touch this task. */
    public final boolean isOnThisThread() {
        return pos.world().isOnThisThread(pos.x(), pos.z());
    }

    /** Whether it may also read the block. */
    public final boolean isOwned() {
        return pos.isOwned();
    }

    public final boolean isFinished() {
        return finished;
    }

    public final void finish() {
        if (!finished) {
            finished = true;
            context.forget(id);
            release();
        }
    }
}
