package dev.tessera.engine.sim;

import static dev.tessera.engine.Blocks.AIR;
import static dev.tessera.engine.sim.Rules.require;

import dev.tessera.engine.Blocks;
import java.util.ArrayList;
import java.util.List;

/** Paper's handling of one player's dig packets, and the referee of the breaks that the engine forces. */
final class ServerDigs {
    /** @param tick the server tick that makes it known */
    record Break(int cell, int tick, boolean forced) {}

    final List<Break> breaks = new ArrayList<>();
    /** The step until which a lag spike holds the client's packets. */
    int heldUntil;

    private final SimPlayer player;
    private final SimServer server;
    private final SimWorld world;
    /** The dig that the server believes to be going on. */
    private Attempt open;
    /** The last that the client began, even if the server has dropped or refused it. */
    private Attempt latest;

    private int destroyCell = SimClient.NOTHING;
    private String stateAtStart;
    private boolean replaced;
    private boolean mistaken;
    // On the client's clock.
    private int lastBreak = -100;
    private int wasted;
    private Attempt lastForced;
    private int forcedAt;
    private boolean mayOweRest;

    ServerDigs(SimPlayer player) {
        this.player = player;
        this.server = player.server;
        this.world = server.world;
    }

    void start(Attempt attempt, boolean predicted) {
        int cell = attempt.cell;
        latest = attempt;
        if (lastForced != null && lastForced.lastTick > forcedAt) {
            wasted += lastForced.lastTick - forcedAt;
            forcedAt = lastForced.lastTick;
        }
        // A start that is held up arrives with its swings, and the clock cannot vouch for them.
        attempt.excused |= server.step > attempt.startedAt + player.latency;
        // Lifted before the START came in, but the client may still have lost some ticks to it.
        attempt.excused |= player.screen.justLiftedBarrier(cell);
        // Without swings, nothing makes up for the round trip that an onlooker loses to the barrier.
        attempt.excused |= !player.swings && player.screen.hides(cell);
        // Until it hears of a piston, a client mines the block that used to be there.
        mistaken = server.step - world.replacedAt[cell] <= player.screen.roundTrip();
        attempt.excused |= mistaken;
        if (!player.reachesRow() || server.refusesDigs || world.row[cell].equals(AIR)) {
            attempt.excused = true;
        } else if (player.restricted) {
            attempt.excused = true;
            player.screen.resend(cell);
        } else if (player.creative) {
            attempt.excused = true;
            // A real client in creative mode rests after each block too.
            mayOweRest = true;
            destroyOrResend(cell);
        } else {
            boolean instant = player.speedOn(world.row[cell]) >= 1;
            // An error in taking up a dig may leave it to the client.
            server.excusingFaults(() -> server.engine.started(player, world.pos(cell), instant));
            if (instant) {
                attempt.settled = true;
                destroyOrResend(cell);
            } else {
                begin(attempt);
            }
            world.resendAround(cell);
        }
        if (predicted) {
            player.screen.acknowledge(cell);
        }
    }

    void abort(int cell) {
        if (player.reachesRow()) {
            open = null;
            server.engine.progressed(player.id(), world.pos(cell));
            server.engine.aborted(player, world.pos(cell));
            world.resendAround(cell);
        }
    }

    void stop(Attempt attempt) {
        int cell = attempt.cell;
        attempt.settled = true;
        if (player.reachesRow() && wouldAcceptStop(cell) && !world.row[cell].equals(AIR)) {
            open = null;
            lastBreak = attempt.endedAt;
            destroyOrResend(cell);
        } else {
            // No event tells of it, so nobody can know that the client now rests.
            wasted += 5;
        }
        player.screen.acknowledge(cell);
    }

    int cell() {
        return latest == null ? SimClient.NOTHING : latest.cell;
    }

    boolean wouldAcceptStop(int cell) {
        return cell == destroyCell;
    }

    boolean force(int cell) {
        int clientTick = player.swingSentAt;
        require(clientTick != SimPlayer.NO_SWING, "a block is broken without a swing");
        require(!server.carriers.contains(world.row[cell]), "another plugin's block is broken at its carrier's speed");
        require(open != null && open.cell == cell, "a block is broken that the server is not mining");
        require(!open.settled, "a block is broken twice");
        require(open.endedAt > clientTick, "a block is broken after the player let go");
        require(!replaced && isSameBlock(world.row[cell]), "another block is broken in place of the one mined");
        require(player.reachesRow(), "a block is broken out of reach");
        require(!player.restricted && !player.creative, "a block is broken against the game's rules");
        require(
                mistaken || open.couldFinishBy(clientTick, lastBreak, wasted + (server.hasFailed() ? 1 : 0)),
                "a block is broken sooner than in vanilla");
        open.settled = true;
        // After a stall the break is late, and the client's pause would have begun when it was due.
        lastBreak = Math.min(clientTick, open.latest(0));
        forcedAt = lastBreak;
        lastForced = open;
        // A credit is worth more or less with each change of speed, so the end can jump.
        open.uneven |= wasted > 0 && open.changedSpeed();
        // Nor is a landing foreseen in a dig that began in the air, and a dig of three ticks has no wave.
        open.uneven |= open.spedUp() || clientTick - open.startedAt < 3;
        mayOweRest = true;
        wasted = 0;
        player.screen.expectLatticeToEnd(cell, !open.excused && !open.uneven);
        return destroy(cell, true);
    }

    /** At the end of each server tick. */
    void tick() {
        replaced |= open != null && !isSameBlock(world.row[open.cell]);
        if (latest != null && !latest.settled && !latest.excused && world.row[latest.cell].equals(AIR)) {
            latest.excused = true;
        }
        if (latest != null && !latest.settled && !latest.excused) {
            // A forced break leaves a rest of five ticks to be served.
            int due = latest.latest(mayOweRest ? 5 : 0);
            int lost = server.hasFailed() ? 1 : 0;
            require(
                    due + lost >= latest.endedAt || server.step <= Math.max(due + player.latency, heldUntil) + lost,
                    "mining is slower than in vanilla");
        }
    }

    /** The dig's ticks no longer come one a step. */
    void unsettle() {
        if (latest != null) {
            latest.uneven = true;
        }
        if (player.client.attempt != null) {
            player.client.attempt.uneven = true;
        }
    }

    void excuse() {
        if (latest != null) {
            latest.excused = true;
        }
        if (player.client.attempt != null) {
            player.client.attempt.excused = true;
        }
    }

    private void begin(Attempt attempt) {
        open = attempt;
        destroyCell = attempt.cell;
        stateAtStart = world.row[attempt.cell];
        replaced = false;
        if (server.reportsProgress) {
            server.engine.progressed(player.id(), world.pos(attempt.cell));
        } else {
            attempt.excused = true;
        }
    }

    private boolean isSameBlock(String state) {
        return state.equals(stateAtStart) || (isFurnace(state) && isFurnace(stateAtStart));
    }

    private static boolean isFurnace(String state) {
        return state.equals(Blocks.FURNACE) || state.equals(Blocks.LIT_FURNACE);
    }

    private void destroyOrResend(int cell) {
        if (!destroy(cell, false)) {
            player.screen.resend(cell);
        }
    }

    boolean destroy(int cell, boolean forced) {
        server.engine.breaking(player, world.pos(cell), server.protectsBlocks);
        if (server.protectsBlocks) {
            return false;
        }
        breaks.add(new Break(cell, server.nextBroadcast(), forced));
        world.set(cell, AIR);
        world.resendAround(cell);
        return true;
    }
}
