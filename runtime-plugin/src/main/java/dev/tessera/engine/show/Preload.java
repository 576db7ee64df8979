package dev.tessera.engine.show;

/** A lattice that waits inside the block being aimed at, so that a dig can hide the block at once. */
public final class Preload extends ShowTask {
    private static final int LINGER_TICKS = 10;
    // Its light is fixed when it is spawned, and its settings may have been reloaded.
    private static final int LONGEST_TICKS = 400;

    private final long startedAt;
    private long wantedAt;

    private Preload(Stage stage, Show show) {
        super(stage, show, "Preload");
        this.startedAt = stage.now();
        this.wantedAt = startedAt;
    }

    public static Preload start(Stage stage, Show show, Viewer miner) {
        Preload preload = new Preload(stage, show);
        preload.begin(miner);
        return preload;
    }

    /** The player is still aiming at the block. */
    public void renew() {
        wantedAt = stage.now();
    }

    @Override
    boolean play(long now) {
        return Ticks.between(wantedAt, now) < LINGER_TICKS
                && Ticks.between(startedAt, now) < LONGEST_TICKS
                && show.piece().isThere();
    }
}
