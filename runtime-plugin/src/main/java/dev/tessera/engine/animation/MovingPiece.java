package dev.tessera.engine.animation;

import dev.tessera.effect.Keyframe;
import dev.tessera.effect.PiecePose;
import dev.tessera.effect.Track;
import dev.tessera.engine.transport.Scene;
import dev.tessera.geometry.Quaternion;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Content;
import dev.tessera.piece.Display;
import dev.tessera.piece.Piece;
import dev.tessera.piece.Pose;
import java.util.ArrayList;
import java.util.List;

/** One piece on the clients' screens: where it was last sent, and the keyframes that are still to be sent. */
final class MovingPiece {
    private static final double NEAR_THE_MIDDLE = 0.1;

    private final Piece piece;
    private final int firstDisplay;
    private final Vec fitCentre;
    private final double fitScale;
    private final Vec fittedCentre;
    private final boolean keepsSize;
    private Track track;
    private PiecePose target;
    private long arrival;
    private List<Keyframe> queued = List.of();
    private int next;
    private long origin;
    private boolean loose;

    /**
     * @param fitCentre the middle of its lattice, about which the fit is made
     * @param fittedCentre where that middle lies in the scene
     */
    MovingPiece(Piece piece, Track track, int firstDisplay, Vec fitCentre, Fit fit, Vec fittedCentre) {
        this.piece = piece;
        this.track = track;
        this.firstDisplay = firstDisplay;
        this.fitCentre = fitCentre;
        this.fitScale = fit.scale;
        this.fittedCentre = fittedCentre;
        this.keepsSize = fit == Fit.INSIDE && fitsByMoving(piece, fitCentre);
        this.target = track instanceof Track.Paced paced ? paced.whole() : PiecePose.whole(piece);
    }

    void addDisplaysTo(List<Display> displays) {
        for (Display display : piece.displays()) {
            displays.add(new Display(display.content(), placed(display.pose())));
        }
    }

    void follow(Track nextTrack) {
        track = nextTrack;
    }

    /** Whether it has come loose or is about to, and has not yet vanished. */
    boolean isDebris(long now) {
        return track instanceof Track.Loose && !isGone(now);
    }

    boolean isGone(long now) {
        return target.size() == 0 && !hasQueue() && Ticks.between(arrival, now) >= 0;
    }

    boolean hasQueue() {
        return next < queued.size();
    }

    /** A paced piece is told at once when to go. One that comes loose is told nothing until it does. */
    void plan(Scene scene, long now, double progress, int hold, int ticksLeft) {
        if (track instanceof Track.Loose) {
            if (!loose) {
                queue(track.keyframes(progress, ticksLeft), now + hold * Ticks.NANOS);
            }
        } else if (!isGone(now)) {
            Keyframe only = track.keyframes(progress, ticksLeft).get(0);
            send(scene, now, only.to(), hold + only.start(), only.duration());
        }
    }

    void snap(Scene scene, long now, double progress) {
        if (track instanceof Track.Paced paced) {
            PiecePose pose = paced.at(progress);
            if (pose.size() != target.size()) {
                send(scene, now, pose, 0, 1);
            }
        } else if (!loose && track.start() <= progress) {
            queue(track.keyframes(progress, 1), now);
        }
    }

    /** Runs the wave backwards from this progress, over so many ticks. Returns how long this piece takes. */
    int heal(Scene scene, long now, double progress, int ticks) {
        PiecePose whole = PiecePose.whole(piece);
        queue(List.of(), now);
        if (loose) {
            loose = false;
            // It would pass through the ground on its way back, so it vanishes and grows anew in its place.
            List<Keyframe> back = new ArrayList<>(3);
            if (target.size() > 0 || Ticks.between(arrival, now) < 0) {
                back.add(new Keyframe(0, 1, target.withSize(0)));
            }
            back.add(new Keyframe(back.size(), 1, whole.withSize(0)));
            back.add(new Keyframe(back.size(), ticks, whole));
            queue(back, now);
            // The queue starts on the next tick.
            return back.size() + ticks;
        }
        if (target.size() == 1) {
            return 0;
        }
        if (track instanceof Track.Paced paced && paced.start() < progress) {
            int delay = (int) (ticks * Math.max(0, 1 - paced.end() / progress));
            int end = (int) Math.ceil(ticks * (1 - paced.start() / progress));
            send(scene, now, whole, Math.min(delay, ticks - 1), Math.max(1, end - delay));
        } else {
            // It has not begun, but its target must be called off.
            send(scene, now, whole, 0, ticks);
        }
        return ticks;
    }

    /** Once a server tick. A client holds one target, so each keyframe waits until the one before it has ended. */
    void advance(Scene scene, long now, boolean crumbling) {
        if (!hasQueue() || queued.get(next).start() > Ticks.nearest(origin, now)) {
            return;
        }
        if (next == 0) {
            // The path is timed from this tick, so that its later keyframes fall on ticks too.
            origin = now - queued.get(0).start() * Ticks.NANOS;
            loose = crumbling;
        }
        int elapsed = Ticks.nearest(origin, now);
        while (next + 1 < queued.size() && queued.get(next).end() <= elapsed) {
            next++;
        }
        Keyframe keyframe = queued.get(next++);
        send(scene, now, keyframe.to(), 0, Math.max(1, keyframe.end() - elapsed));
    }

    private void queue(List<Keyframe> keyframes, long from) {
        queued = keyframes;
        next = 0;
        origin = from;
    }

    private void send(Scene scene, long now, PiecePose to, int delay, int duration) {
        target = to;
        arrival = now + (delay + duration) * Ticks.NANOS;
        List<Display> displays = piece.displays();
        for (int i = 0; i < displays.size(); i++) {
            scene.move(firstDisplay + i, placed(to.of(piece, displays.get(i))), delay, duration);
        }
    }

    private Pose placed(Pose pose) {
        Pose fitted = pose.moved(fitCentre, fitScale, Quaternion.IDENTITY, fittedCentre);
        return keepsSize ? new Pose(fitted.translation(), pose.left(), pose.scale(), pose.right()) : fitted;
    }

    /**
     * A scale of 1 need not be sent. Such a piece is fitted by moving it inwards, which works if it is off the middle on
     * every axis. It then overlaps its neighbours by half a millimetre, which would show only if it were blended.
     */
    private static boolean fitsByMoving(Piece piece, Vec fitCentre) {
        Display only = piece.displays().get(0);
        Vec scale = only.pose().scale();
        Vec off = only.pose().translation().minus(fitCentre);
        return piece.displays().size() == 1
                && only.content() instanceof Content.PackItem item
                && !item.translucent()
                && scale.x() == 1
                && scale.y() == 1
                && scale.z() == 1
                && Math.min(Math.abs(off.x()), Math.min(Math.abs(off.y()), Math.abs(off.z()))) > NEAR_THE_MIDDLE;
    }
}
