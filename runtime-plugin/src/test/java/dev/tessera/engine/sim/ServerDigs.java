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
    private int lastBreakOnTimetable = -100;
    private boolean skippedPause;

    ServerDigs(SimPlayer player) {
        this.player = player;
        this.server = player.server;
        this.world = server.world;
    }

    void start(Attempt attempt, boolean predicted) {
        int cell = attempt.cell;
        latest = attempt;
        // Lifted before the START came in, but the client may still have lost some ticks to it.
        attempt.excused |= player.screen.justLiftedBarrier(cell);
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
            // A client in creative mode rests after each block too.
            clientRests();
            destroyOrResend(cell);
        } else {
            boolean instant = player.speedOn(world.row[cell]) >= 1;
            server.engine.started(player, world.pos(cell), instant);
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
            server.engine.progressed(player, world.pos(cell));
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
            clientRests();
            destroyOrResend(cell);
        }
        player.screen.acknowledge(cell);
    }

    boolean wouldAcceptStop(int cell) {
        return cell == destroyCell;
    }

    boolean force(int cell) {
        int clientTick = server.step - player.latency - 1;
        require(open != null && open.cell == cell, "a block is broken that the server is not mining");
        require(!open.settled, "a block is broken twice");
        require(open.endedAt > clientTick, "a block is broken after the player let go");
        require(!replaced && isSameBlock(world.row[cell]), "another block is broken in place of the one mined");
        require(player.reachesRow(), "a block is broken out of reach");
        require(!player.restricted && !player.creative, "a block is broken against the game's rules");
        require(mistaken || open.soonest(lastBreak) <= clientTick, "a block is broken sooner than in vanilla");
        open.settled = true;
        // After a stall the break is late, and the client's pause would have begun when it was due.
        lastBreak = Math.min(clientTick, open.latest(lastBreak));
        lastBreakOnTimetable = clientTick;
        skippedPause = true;
        player.screen.expectLatticeToEnd(cell, !open.excused);
        return destroy(cell, true);
    }

    /** At the end of each server tick. */
    void tick() {
        replaced |= open != null && !isSameBlock(world.row[open.cell]);
        if (latest != null && !latest.settled && !latest.excused && world.row[latest.cell].equals(AIR)) {
            latest.excused = true;
        }
        if (latest != null && !latest.settled && !latest.excused) {
            int due = latest.latest(lastBreakOnTimetable);
            require(due >= latest.endedAt || server.step <= due + player.latency, "mining is slower than in vanilla");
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

    /** A vanilla block after a forced one is up to a pause ahead of vanilla, and a later dig makes up for it. */
    private void clientRests() {
        lastBreakOnTimetable = server.step - player.latency + (skippedPause ? 7 : 0);
    }

    private void begin(Attempt attempt) {
        open = attempt;
        destroyCell = attempt.cell;
        stateAtStart = world.row[attempt.cell];
        replaced = false;
        if (server.reportsProgress) {
            server.engine.progressed(player, world.pos(attempt.cell));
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

    private boolean destroy(int cell, boolean forced) {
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
