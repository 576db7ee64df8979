package dev.tessera.engine.show;

import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.sight.Aim;

/** The chunks of an abandoned dig grow back, and then the real block returns. */
public final class Heal extends ShowTask {
    private final Viewer miner;
    private final Gaze eyes = new Gaze();
    private int ticksRevealed;

    private Heal(Stage stage, Show show, Viewer miner) {
        super(stage, show, "Heal");
        this.miner = miner;
    }

    /** @param progress of the wave, from 0 to 1 */
    public static void start(Stage stage, Show show, Viewer miner, double progress) {
        Heal heal = new Heal(stage, show, miner);
        heal.begin(miner);
        try {
            show.motion().heal(stage.now(), progress);
        } catch (RuntimeException | LinkageError e) {
            heal.finish();
            throw e;
        }
    }

    @Override
    boolean play(long now) {
        if (!show.piece().isThere()) {
            return false;
        }
        if (show.motion().isWhole(now)) {
            show.revealIf(viewer -> true);
            // The client takes a moment to draw a block, and the lattice covers for it.
            return ticksRevealed++ < Show.SETTLE_TICKS;
        }
        if (show.hidesBlockFrom(miner) && pos.equals(miner.lastDig())) {
            // Someone who looks off into the air and back, button held, resumes unannounced. A barrier would stall
            // them.
            miner.player().gaze(eyes);
            if (!Aim.isOn(eyes, pos, 0)
                    || !Aim.isWithin(eyes, pos, miner.player().reach())) {
                show.revealIf(miner::equals);
            }
        }
        return true;
    }
}
