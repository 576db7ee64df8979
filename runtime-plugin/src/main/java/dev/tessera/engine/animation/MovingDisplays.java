package dev.tessera.engine.animation;

import dev.tessera.effect.Motion;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.piece.Lattice;
import dev.tessera.profile.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Displays with the keyframes that move them, one set for each scene. */
public final class MovingDisplays {
    private static final int LONGEST_HEAL = 6;

    final Displays displays;
    private final EngineContext context;
    private final List<KeyframePlayer> players = new ArrayList<>(1);
    private long wholeAt;
    private boolean crumbling;

    MovingDisplays(EngineContext context, BlockPos pos, Consumer<Viewer> onLeave) {
        this.context = context;
        this.displays = new Displays(context, pos, onLeave);
        this.wholeAt = context.now();
    }

    /** If this throws, it leaves nothing behind. */
    void spawn(List<SceneMotion> scenes, Fit fit, int brightness) {
        try (Timer unused = context.profiler().time("Spawn entities")) {
            for (SceneMotion shared : scenes) {
                KeyframePlayer player =
                        new KeyframePlayer(displays.transport(), displays.pos(), shared, fit, brightness);
                players.add(player);
                displays.add(player.scene(), player.displayCount(), shared.viewers());
            }
        } catch (RuntimeException | LinkageError e) {
            displays.close();
            throw e;
        }
    }

    /** Whether every piece is whole and at rest. */
    public boolean isWhole(long now) {
        return !crumbling && Ticks.between(wholeAt, now) >= 0;
    }

    /** Plans the rest of the wave: nothing moves for {@code hold} ticks, and it ends {@code ticksLeft} after that. */
    public void plan(long now, double progress, int hold, int ticksLeft) {
        crumbling = true;
        for (int i = 0; i < players.size(); i++) {
            players.get(i).plan(now, progress, hold, ticksLeft);
        }
    }

    /** Shows one moment of the wave, with no glide to it. */
    public void snap(long now, double progress) {
        crumbling = true;
        players.forEach(player -> player.snap(now, progress));
    }

    /** Sends the keyframes that are due. Call it once a server tick, after any planning. */
    public void advance(long now) {
        for (int i = 0; i < players.size(); i++) {
            players.get(i).advance(now, crumbling);
        }
    }

    /** Runs the wave backwards from this progress, quickly. */
    void heal(long now, double progress) {
        if (!crumbling) {
            return;
        }
        crumbling = false;
        int ticks = (int) Math.max(2, Math.ceil(Math.sqrt(progress) * LONGEST_HEAL));
        int longest = 0;
        for (KeyframePlayer player : players) {
            longest = Math.max(longest, player.heal(now, progress, ticks));
        }
        // The client starts on its next tick.
        wholeAt = now + (longest + 1) * Ticks.NANOS;
    }

    void follow(Function<Lattice, Motion> planner) {
        try (Timer unused = context.profiler().time("Plan motion")) {
            players.forEach(player -> player.follow(planner));
        }
    }

    /** Whether some pieces have yet to fall or are still falling. */
    boolean hasDebris(long now) {
        for (int i = 0; crumbling && i < players.size(); i++) {
            if (players.get(i).hasDebris(now)) {
                return true;
            }
        }
        return false;
    }

    boolean isGone(long now) {
        for (int i = 0; i < players.size(); i++) {
            if (!players.get(i).isGone(now)) {
                return false;
            }
        }
        return true;
    }
}
