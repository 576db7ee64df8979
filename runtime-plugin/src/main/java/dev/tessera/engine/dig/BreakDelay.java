package dev.tessera.engine.dig;

import dev.tessera.engine.animation.Ticks;

/**
 * Keeps one player's mining on vanilla's timetable, swing by swing. A client rests for five swings after a block that it
 * finishes itself. After a forced break it does not, so the next dig serves that rest; and it has swung at the barrier
 * for a round trip, which the next dig is credited with. A vanilla block cannot be held back or hurried, so both are
 * carried past it.
 */
final class BreakDelay {
    /** In ticks. No player is made up for a slower connection than this. */
    static final int LONGEST_ROUND_TRIP = 12;

    private static final int REST = 5;
    private static final int IDLE_TICKS = 10;
    // A click mines in its first tick, and the start may have reached the server a tick late.
    private static final int SWINGS_AHEAD = 2;

    private int clientRest;
    private int owedRest;
    private int owedAtStart;
    private int credit;
    private boolean starting;
    private boolean carried;
    private boolean breakUnheard;
    private long startedAt;
    private long lastSwing;
    private int swingsTaken;
    private int swingsWaiting;

    BreakDelay(long now) {
        startedAt = now;
        lastSwing = now;
    }

    /** Returns the ticks that this dig is credited with. */
    int start(long now) {
        if (Ticks.between(lastSwing, now) > IDLE_TICKS) {
            credit = 0;
            owedRest = carried ? 0 : owedRest;
        }
        breakUnheard = false;
        owedAtStart = owedRest;
        starting = true;
        startedAt = now;
        swingsTaken = 0;
        swingsWaiting = 0;
        return credit;
    }

    void aborted() {
        breakUnheard = false;
    }

    /** Returns the ticks of mining that are now proven: usually one, and never more than the clock allows. */
    int swung(long now) {
        lastSwing = now;
        // The swing that comes with the start mines nothing, and nor do those of the client's own rest.
        if (starting || clientRest > 0) {
            clientRest -= starting ? 0 : 1;
            starting = false;
            return 0;
        }
        swingsWaiting++;
        int mined = 0;
        for (; swingsWaiting > 0 && swingsTaken < Ticks.between(startedAt, now) + SWINGS_AHEAD; swingsWaiting--) {
            swingsTaken++;
            mined += mines() ? 1 : 0;
        }
        return mined;
    }

    /** The swings until one mines again. */
    int restLeft() {
        return clientRest + owedRest;
    }

    void forced() {
        owedRest = REST;
        credit = Math.min(LONGEST_ROUND_TRIP, swingsWaiting);
        swingsWaiting = 0;
        carried = false;
        breakUnheard = true;
    }

    /** The swings that follow are not spent waiting for the break, as when it was refused. */
    void forfeitCredit() {
        credit = 0;
        breakUnheard = false;
    }

    void finishedByClient() {
        if (breakUnheard) {
            // The cell was filled again, and those swings have mined it.
            forfeitCredit();
        }
        // The swing of its last tick is still to come.
        clientRest = REST + 1;
        starting = false;
        int settled = Math.min(owedAtStart, credit);
        owedRest = owedAtStart - settled;
        owedAtStart = owedRest;
        credit -= settled;
        carried = true;
        swingsWaiting = 0;
    }

    private boolean mines() {
        if (breakUnheard) {
            credit = Math.min(LONGEST_ROUND_TRIP, credit + 1);
        } else if (owedRest > 0) {
            owedRest--;
        } else {
            return true;
        }
        return false;
    }
}
