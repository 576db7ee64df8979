package dev.tessera.engine.animation;

import dev.tessera.effect.Motion;
import dev.tessera.effect.Track;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Display;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Hands one scene's keyframes to its clients. A client starts for a new target from wherever the piece is, so a plan
 * can be replaced at any moment without a jump.
 */
final class KeyframePlayer {
    private final List<MovingPiece> pieces = new ArrayList<>();
    private final Lattice lattice;
    private final Box bounds;
    private final int displayCount;
    private final Scene scene;
    private boolean anyLoose;
    private boolean queuing;

    /** Spawns the displays. */
    KeyframePlayer(Transport transport, BlockPos at, SceneMotion shared, Fit fit, int brightness) {
        List<Display> displays = new ArrayList<>();
        Box all = null;
        for (SceneMotion.Part part : shared.parts()) {
            Motion motion = part.motion();
            Vec middle = fit == Fit.EXACT ? Vec.CENTRE : middle(motion.lattice());
            Vec placedMiddle = middle.plus(part.offset());
            for (int i = 0; i < motion.tracks().size(); i++) {
                Piece piece = motion.lattice().pieces().get(i);
                MovingPiece moving =
                        new MovingPiece(piece, motion.tracks().get(i), displays.size(), middle, fit, placedMiddle);
                moving.addDisplaysTo(displays);
                pieces.add(moving);
                anyLoose |= motion.tracks().get(i) instanceof Track.Loose;
            }
            Box box = motion.bounds().moved(part.offset());
            all = all == null ? box : all.union(box);
        }
        this.lattice = shared.parts().get(0).motion().lattice();
        this.bounds = Objects.requireNonNull(all);
        this.displayCount = displays.size();
        List<GamePlayer> players = new ArrayList<>(shared.viewers().size());
        for (int i = 0; i < shared.viewers().size(); i++) {
            players.add(shared.viewers().get(i).player());
        }
        this.scene = transport.show(at, displays, bounds, brightness, players);
    }

    Scene scene() {
        return scene;
    }

    int displayCount() {
        return displayCount;
    }

    /** Plans a single block anew, unless the new motion would leave the culling box that the clients have. */
    void follow(Function<Lattice, Motion> planner) {
        Motion motion = planner.apply(lattice);
        for (int i = 0; bounds.contains(motion.bounds()) && i < pieces.size(); i++) {
            pieces.get(i).follow(motion.tracks().get(i));
            anyLoose |= motion.tracks().get(i) instanceof Track.Loose;
        }
    }

    void plan(long now, double progress, int hold, int ticksLeft) {
        for (MovingPiece piece : pieces) {
            piece.plan(scene, now, progress, hold, ticksLeft);
        }
        sent();
    }

    void snap(long now, double progress) {
        for (MovingPiece piece : pieces) {
            piece.snap(scene, now, progress);
        }
        sent();
    }

    /** Returns the ticks until every piece is whole. */
    int heal(long now, double progress, int ticks) {
        int longest = ticks;
        for (MovingPiece piece : pieces) {
            longest = Math.max(longest, piece.heal(scene, now, progress, ticks));
        }
        sent();
        return longest;
    }

    void advance(long now, boolean crumbling) {
        if (!queuing) {
            return;
        }
        queuing = false;
        for (int i = 0; i < pieces.size(); i++) {
            pieces.get(i).advance(scene, now, crumbling);
            queuing |= pieces.get(i).hasQueue();
        }
        scene.flush();
    }

    boolean hasDebris(long now) {
        for (int i = 0; anyLoose && i < pieces.size(); i++) {
            if (pieces.get(i).isDebris(now)) {
                return true;
            }
        }
        return false;
    }

    boolean isGone(long now) {
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).isGone(now)) {
                return false;
            }
        }
        return true;
    }

    private void sent() {
        queuing = anyLoose;
        scene.flush();
    }

    private static Vec middle(Lattice lattice) {
        Box all = lattice.pieces().get(0).box();
        for (Piece piece : lattice.pieces()) {
            all = all.contains(piece.box()) ? all : all.union(piece.box());
        }
        return all.centre();
    }
}
