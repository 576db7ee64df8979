package dev.tessera.engine.show;

/** A lattice that no dig drives: it crumbles in a set time, or stands still. It never hides a block. */
public final class Playback extends ShowTask {
    private final long startedAt;
    private int ticks;
    private boolean planned;

    private Playback(Stage stage, Show show, int ticks, boolean still) {
        super(stage, show, "Playback");
        this.startedAt = stage.now();
        this.ticks = ticks;
        this.planned = still;
    }

    public static void crumble(Stage stage, Show show) {
        int ticks = Ticks.ofMillis(show.piece().settings().animation().durationMs());
        new Playback(stage, show, ticks, false).begin(null);
    }

    public static void stand(Stage stage, Show show, int ticks) {
        new Playback(stage, show, ticks, true).begin(null);
    }

    @Override
    boolean play(long now) {
        int elapsed = Ticks.between(startedAt, now);
        if (!planned && show.isDrawn(now)) {
            planned = true;
            int ticksLeft = Math.max(1, ticks - elapsed);
            show.motion().plan(now, 0, 0, ticksLeft);
            ticks = elapsed + ticksLeft;
        }
        // One tick over, as the client starts on its next.
        return !planned || elapsed <= ticks;
    }
}
