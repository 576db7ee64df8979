package dev.tessera.engine.dig;

import dev.tessera.engine.animation.Ticks;

/**
 * The progress that a client would have made. It adds its speed once for each tick that it mines, and swings on each of
 * them. The server instead multiplies the current speed by the whole time, which a jump or a silence throws far off.
 */
final class DigProgress {
    private static final int ONE_HOUR = 72_000;

    private final int credit;
    private int counted;
    // A float, so that it rounds as the client's does.
    private float sum;
    private float speed;

    /** @param credit ticks that the player has already mined in vain, which come off the end of this dig */
    DigProgress(float speed, int credit) {
        this.speed = speed;
        this.credit = credit;
    }

    /** How long a block takes at this speed; 0 if it breaks at once. */
    static int millisAt(float speed) {
        return speed >= 1 ? 0 : ticksFor(1, speed) * Ticks.MILLIS;
    }

    private static int ticksFor(double share, float speed) {
        // A speed of one thirtieth means thirty ticks, though no float holds it.
        return (int) Math.max(1, Math.min(ONE_HOUR, Math.ceil(share / speed - 1e-3)));
    }

    void setSpeed(float now) {
        speed = now;
    }

    /** One tick of mining. */
    void count() {
        counted++;
        sum += speed;
    }

    float sum() {
        return sum;
    }

    float speed() {
        return speed;
    }

    int counted() {
        return counted;
    }

    /** From 0 to 1 and beyond, with the credit. */
    float share() {
        float share = sum;
        for (int i = 0; counted > 0 && i < credit; i++) {
            share += speed;
        }
        return share;
    }

    boolean isComplete() {
        return share() >= 1;
    }

    /** Whether a client that mines for itself should have finished this many ticks ago. */
    boolean isOverdueBy(int ticks) {
        return sum >= 1 + ticks * speed;
    }

    int ticksLeft() {
        return Math.max(1, ticksFor(1.0 - sum, speed) - credit);
    }
}
