package dev.tessera.engine;

import dev.tessera.engine.Admission.Admitted;
import dev.tessera.engine.Journal.Transition;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Task;
import dev.tessera.engine.show.Viewer;
import dev.tessera.engine.sight.Aim;
import dev.tessera.profile.Timer;
import org.jspecify.annotations.Nullable;

/**
 * One player mining one block. A client that has been shown a barrier makes no progress, so from then on the dig must be
 * finished for it, under the checks that the server would have made.
 */
final class Dig extends Task {
    // The server drops every dig packet from farther away than this beyond reach, the one that aborts included.
    private static final double REACH_MARGIN = 1;
    // The server's idea of the eyes trails the client's while a player moves or crouches.
    private static final double AIM_MARGIN = 0.5;
    private static final int AIM_PATIENCE = 3;
    private static final int CLIENT_PATIENCE = 10;
    private static final int SILENCE_BEFORE_HEALING = 10;
    private static final int SILENCE_PATIENCE = 40;

    private final Journal journal;
    private final Viewer miner;
    private final GamePlayer player;
    private final Pause pause;
    private final int journey;
    private final long confirmBy;
    private final boolean startedOnBarrier;
    private final DigProgress progress;
    private final Crumble crumble;
    private final Heartbeat heartbeat;
    private final Gaze eyes = new Gaze();
    private String state;
    private double reach;
    private int ticksAimedOff;
    private int ticksSilent;
    private int ticksOverdue;
    private boolean forcing;
    // Written by the player's thread, which after a teleport is no longer the block's.
    private volatile boolean confirmed;
    private volatile boolean over;

    /** @param admitted null if the dig is not animated, and is followed only because it began on a barrier */
    Dig(Director director, Miner owner, BlockPos pos, DigProgress progress, @Nullable Admitted admitted) {
        super(director.stage, pos, "Dig");
        this.journal = director.journal;
        this.miner = owner.viewer;
        this.player = miner.player();
        this.pause = owner.pause;
        this.journey = miner.journey();
        this.confirmBy = stage.now()
                + director.admission.settings(pos.world()).interaction().leftClickGraceMs() * 1_000_000L;
        this.startedOnBarrier = owner.seesBarrier(pos);
        this.progress = progress;
        this.crumble = new Crumble(director, this, miner, progress, admitted);
        this.heartbeat = new Heartbeat(stage.now());
        this.state = pos.state();
    }

    void begin() {
        player.gaze(eyes);
        schedule();
        crumble.update(stage.now(), eyes);
    }

    boolean isAt(BlockPos block) {
        return pos.equals(block);
    }

    boolean isForcing() {
        return forcing;
    }

    /** The server is counting this dig too. */
    void confirm() {
        confirmed = true;
    }

    /** Any thread may call this. */
    void swung() {
        if (isOwned()) {
            heartbeat.beat(stage.now());
        }
    }

    /** Ends on the block's next tick, when it is known what became of the block. Any thread may call this. */
    void endSoon() {
        over = true;
    }

    /** The player has let go. Any thread may call this. */
    void abandon() {
        over = true;
        if (isOwned() && !isFinished()) {
            reverse(Transition.REVERSE);
            finish();
        }
    }

    @Override
    protected boolean step(long now) {
        if (over || !miner.hasStayed(pos.world(), journey) || !isSameBlock()) {
            return false;
        }
        player.gaze(eyes);
        ticksAimedOff = Aim.isOn(eyes, pos, AIM_MARGIN) ? 0 : ticksAimedOff + 1;
        float speed = player.breakSpeed(pos);
        if (ticksAimedOff > AIM_PATIENCE
                || !(isInReach() || isInReachNow())
                || !pos.world().runsNormally()
                || (!confirmed && now - confirmBy > 0)
                // The speed of creative mode must not count towards a dig in survival.
                || (speed >= 1 && !player.mayMine(pos))) {
            return reverse(Transition.WATCHDOG);
        }
        // A client that opens a menu sends no abort until it closes. The count goes on, as it may only be lagging.
        ticksSilent = heartbeat.isMissed(now) ? ticksSilent + 1 : 0;
        if (ticksSilent == SILENCE_BEFORE_HEALING) {
            reverse(Transition.WATCHDOG);
        }
        progress.advance(now, speed);
        if (progress.isComplete()) {
            boolean waiting = complete(now);
            if (waiting) {
                crumble.linger();
            }
            return waiting;
        }
        crumble.update(now, eyes);
        return isStalled() || !crumble.isOver();
    }

    @Override
    protected void release() {
        crumble.close();
    }

    private boolean isStalled() {
        return startedOnBarrier || crumble.hasHiddenBlock();
    }

    /** By the range last asked for, since asking a server makes garbage. */
    private boolean isInReach() {
        return Aim.isWithin(eyes, pos, reach + REACH_MARGIN);
    }

    private boolean isInReachNow() {
        reach = player.reach();
        return isInReach();
    }

    private boolean isSameBlock() {
        String current = pos.state();
        if (current.equals(state)) {
            return true;
        }
        // A furnace that goes out is still being mined, but its lattice would be wrong.
        boolean same = Barriers.blockId(current).equals(Barriers.blockId(state));
        state = current;
        crumble.close();
        return same;
    }

    private boolean complete(long now) {
        if (!isStalled()) {
            return ++ticksOverdue <= CLIENT_PATIENCE || reverse(Transition.WATCHDOG);
        }
        if (!confirmed || !isInReachNow() || !player.mayMine(pos)) {
            return reverse(Transition.WATCHDOG);
        }
        if (ticksAimedOff > 0 || ticksSilent > 0) {
            return ++ticksOverdue <= SILENCE_PATIENCE || reverse(Transition.WATCHDOG);
        }
        // A refused break costs a vanilla client its pause too.
        pause.forced(progress.countedUntil(), now);
        forcing = true;
        try (Timer unused = stage.profiler().time("Break block")) {
            if (player.breakBlock(pos)) {
                journal.note(Transition.BREAK, miner, pos);
            }
        } finally {
            forcing = false;
        }
        return false;
    }

    /** Returns false, as a step does when the dig is over. */
    private boolean reverse(Transition why) {
        if (crumble.reverse()) {
            journal.note(why, miner, pos);
        }
        return false;
    }
}
