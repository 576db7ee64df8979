package dev.tessera.engine.dig;

import dev.tessera.config.WorldSettings;
import dev.tessera.engine.admission.DigLog;
import dev.tessera.engine.admission.DigLog.Transition;
import dev.tessera.engine.admission.Spawner;
import dev.tessera.engine.admission.Verdict.Admitted;
import dev.tessera.engine.animation.Task;
import dev.tessera.engine.animation.Ticks;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.block.Cell;
import dev.tessera.engine.block.StateText;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.profile.Timer;
import org.jspecify.annotations.Nullable;

/**
 * One player mining one block. It turns swings and ticks into events for the {@link DigMachine}, and carries out the
 * commands that come back. An error costs the picture, never the count.
 */
final class Dig extends Task {
    private static final float FIRST_CRACK = 0.1f;
    private static final int CLIENT_PATIENCE = 10;
    private static final int SILENCE_TICKS = 10;
    private static final int LONGEST_SILENCE = 200;
    private static final int MOST_ERRORS = 200;

    private final DigLog log;
    private final Viewer miner;
    private final GamePlayer player;
    private final BreakDelay delay;
    private final int interruptions;
    private final long startedAt;
    private final float shownFrom;
    private final DigProgress progress;
    private final BreakSpeed speed;
    private final Watchdog watchdog;
    private final DigAnimation animation;
    private DigState state;
    private String blockState;

    private Transition healReason = Transition.WATCHDOG;
    private long lastSwing;
    private int swings;
    private int swingsOnBarrier;
    private int errors;
    private int ticksSilent;
    private int ticksAimedPast;
    // From the player's thread, which after a teleport is no longer the block's.
    private volatile boolean over;

    Dig(Spawner spawner, Viewer miner, BreakDelay delay, BlockPos pos, DigProgress progress, boolean onBarrier) {
        super(spawner.context(), pos, "Dig");
        WorldSettings.Interaction settings =
                spawner.admission().settings(pos.world()).interaction();
        this.log = spawner.log();
        this.miner = miner;
        this.player = miner.player();
        this.delay = delay;
        this.interruptions = miner.interruptions();
        this.startedAt = context.now();
        this.shownFrom = settings.startOnLeftClick() || onBarrier ? 0 : FIRST_CRACK;
        this.progress = progress;
        this.speed = new BreakSpeed(player, pos, progress, context.faults());
        this.blockState = pos.state();
        this.watchdog =
                new Watchdog(player, new Cell(pos, blockState), startedAt + settings.leftClickGraceMs() * 1_000_000L);
        this.animation = new DigAnimation(spawner, this, miner, pos, progress, delay);
        this.state = DigMachine.initial(onBarrier);
    }

    /** @param admitted null if the dig is refused, and is followed only because it began on a barrier */
    void begin(@Nullable Admitted admitted) {
        schedule();
        if (shownFrom == 0) {
            animation.expect(admitted);
            try {
                raise(DigEvent.HIT);
            } catch (RuntimeException | LinkageError e) {
                failed(e);
            }
        }
    }

    boolean isAt(BlockPos block) {
        return pos.equals(block);
    }

    /** Whether the plugin itself is breaking the block right now. */
    boolean isForcing() {
        return state == DigState.ENDED && !isFinished();
    }

    /** Whether the client has lost too much time to finish by itself, so that a report of its break is a plugin's. */
    boolean isBeyondTheClient() {
        return state.owesBreak() && Math.max(swingsOnBarrier, progress.ticksLeft()) > BreakDelay.LONGEST_ROUND_TRIP;
    }

    /** Whether the block has had its animation or its refusal, so that nothing is to follow its break. */
    boolean isSettled() {
        return animation.isPlaying() || animation.wasRefused();
    }

    void confirm() {
        watchdog.confirm();
    }

    /** Ends on the block's next tick, when it is known what became of the block. Any thread may call this. */
    void endSoon() {
        over = true;
    }

    /** The player has let go. Any thread may call this. */
    void abandon() {
        over = true;
        if (!isFinished() && isOwned()) {
            healReason = Transition.REVERSE;
            raise(DigEvent.STOPPED);
        }
    }

    /**
     * Only a swing counts or breaks a block. Call it on the block's thread, though its chunk may be gone.
     *
     * @param ticksMined how many ticks of mining it proves
     */
    void swung(long now, int ticksMined) {
        lastSwing = now;
        swings++;
        swingsOnBarrier += state == DigState.HIDDEN ? 1 : 0;
        ticksSilent = -1;
        speed.confirm();
        for (int i = 0; i < ticksMined; i++) {
            progress.count();
        }
        try {
            // The speed of creative mode must not count towards a dig in survival.
            if (progress.isComplete() && (state.owesBreak() || progress.speed() >= 1)) {
                complete();
            } else if (state == DigState.WAITING || state == DigState.PAUSED || swings == 1) {
                resume(now);
            }
        } catch (RuntimeException | LinkageError e) {
            failed(e);
        }
    }

    @Override
    protected boolean step(long now) {
        ticksSilent++;
        DigEvent event = observe(now);
        if (event != null) {
            raise(event);
        }
        if (state != DigState.ENDED) {
            speed.read();
        }
        if (animation.tick()) {
            if (ticksSilent == 0) {
                startWave(now);
            }
            animation.advance(now, ticksSilent == 0, lastSwing);
        }
        if (!animation.isSeen()) {
            raise(DigEvent.LOST);
        }
        return state != DigState.ENDED;
    }

    @Override
    protected void release() {
        state = DigState.ENDED;
        animation.clear();
    }

    private @Nullable DigEvent observe(long now) {
        if (!miner.hasStayed(pos.world(), interruptions)) {
            return DigEvent.GONE;
        }
        String before = blockState;
        String found = pos.state();
        if (!StateText.isSameBlock(before, found)) {
            return pos.world().occludes(pos.x(), pos.y(), pos.z()) ? DigEvent.GONE : DigEvent.BROKEN;
        }
        blockState = found;
        if (over) {
            return DigEvent.GONE;
        }
        if (ticksSilent >= LONGEST_SILENCE
                || watchdog.hasStopped(now)
                || (!state.owesBreak() && progress.isOverdueBy(CLIENT_PATIENCE))) {
            return DigEvent.STOPPED;
        }
        if (!before.equals(blockState) || animation.isOutOfDate()) {
            return DigEvent.CHANGED;
        }
        // With the real block back, the client decides for itself whether it still aims at it.
        ticksAimedPast = state.owesBreak() && animation.isSeen() && watchdog.aimsPast() ? ticksAimedPast + 1 : 0;
        if (ticksAimedPast > 1) {
            return DigEvent.LOST;
        }
        // A client that opens a menu sends no abort until it closes.
        return ticksSilent >= SILENCE_TICKS ? DigEvent.SILENCE : null;
    }

    /** Spawns the lattice if there is none. One that was waiting is already drawn, so its wave need not wait for a tick. */
    private void resume(long now) {
        if ((state == DigState.WAITING || state == DigState.PAUSED) && progress.share() >= shownFrom && isCurrent()) {
            raise(DigEvent.HIT);
        }
        if (animation.readiness(now) != null && isCurrent() && blockState.equals(pos.state())) {
            startWave(now);
        }
    }

    /** Only on or just after a swing, so that no block is hidden from someone whose swings are not heard. */
    private void startWave(long now) {
        DigEvent ready = animation.readiness(now);
        // A bot that swings only now and then would be held up by a barrier.
        if (ready != null && (state.owesBreak() || 2 * swings > Ticks.between(startedAt, now))) {
            raise(ready);
        }
    }

    private void complete() {
        if (!isCurrent()) {
            return;
        }
        if (!watchdog.allowsBreak()) {
            raise(DigEvent.STOPPED);
        } else if (watchdog.isAimedAt()) {
            raise(DigEvent.MINED);
        }
    }

    /** Between two ticks the player may have been moved, or the block replaced. The next tick then ends the dig. */
    private boolean isCurrent() {
        return !over
                && isOwned()
                && miner.hasStayed(pos.world(), interruptions)
                && StateText.isSameBlock(blockState, pos.state());
    }

    private void raise(DigEvent event) {
        DigMachine.Step step = DigMachine.step(state, event);
        if (step == null) {
            return;
        }
        state = step.next();
        try {
            for (DigCommand command : step.commands()) {
                perform(command);
            }
        } finally {
            if (state == DigState.ENDED) {
                finish();
            }
        }
    }

    private void perform(DigCommand command) {
        switch (command) {
            case SPAWN -> {
                animation.spawn();
                if (!animation.isSeen()) {
                    raise(DigEvent.LOST);
                }
            }
            case HIDE -> animation.hide();
            case PLAY -> animation.play(context.now(), lastSwing);
            case BREAK -> breakBlock();
            case HEAL -> {
                if (animation.heal()) {
                    log.note(healReason, miner, pos);
                }
            }
            case FINISH -> animation.finish();
            case CLEAR -> animation.clear();
        }
    }

    private void breakBlock() {
        // A refused break costs a vanilla client its rest too.
        delay.forced();
        boolean broke = false;
        try (Timer unused = context.profiler().time("Break block")) {
            broke = player.breakBlock(pos);
        } finally {
            if (broke) {
                log.note(Transition.BREAK, miner, pos);
            } else {
                delay.forfeitCredit();
                animation.clear();
            }
        }
    }

    /** The count goes on, since the client cannot make up for its ticks on the barrier. */
    @Override
    protected void failed(Throwable error) {
        context.faults().report(error);
        raise(++errors < MOST_ERRORS ? DigEvent.LOST : DigEvent.GONE);
    }
}
