package dev.tessera.effect;

import dev.tessera.geometry.Box;
import dev.tessera.geometry.Quaternion;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Piece;
import java.util.ArrayList;
import java.util.List;

/**
 * Pieces vanish where they stand: the nearest first, and the farthest exactly as the block breaks.
 *
 * @param window the share of the whole break that one piece takes to shrink, 0 to 1
 */
public record Wave(Style style, double window) implements Effect {
    @Override
    public Motion plan(Lattice lattice, View view, Ground ground, long seed) {
        Vec look = view.look();
        // The first pop comes when a shrinking piece would be half gone, so that the block answers the first hits.
        double[] ends = arrivals(lattice, look, style == Style.POP ? window / 2 : window);
        Vec toFarFace = style == Style.RECEDE && look.reach() > 0 ? look.times(0.5 / look.reach()) : null;
        List<Track> tracks = new ArrayList<>(ends.length);
        Box bounds = Box.BLOCK;
        for (int i = 0; i < ends.length; i++) {
            Piece piece = lattice.pieces().get(i);
            PiecePose whole = PiecePose.whole(piece);
            Vec vanishes = toFarFace == null
                    ? whole.centre()
                    : whole.centre().plus(toFarFace.times(piece.box().size()));
            double start = style == Style.POP ? ends[i] : Math.max(0, ends[i] - window);
            tracks.add(new Track.Paced(start, ends[i], whole, new PiecePose(vanishes, Quaternion.IDENTITY, 0)));
            if (!bounds.contains(piece.box())) {
                bounds = bounds.union(piece.box());
            }
        }
        return new Motion(lattice, tracks, bounds);
    }

    /** The progress at which the wave has passed each piece: {@code first} for the nearest, and 1 for the farthest. */
    static double[] arrivals(Lattice lattice, Vec look, double first) {
        double[] depths = new double[lattice.size()];
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < depths.length; i++) {
            depths[i] = lattice.pieces().get(i).box().centre().dot(look);
            nearest = Math.min(nearest, depths[i]);
            farthest = Math.max(farthest, depths[i]);
        }
        for (int i = 0; i < depths.length; i++) {
            double toGo = farthest > nearest ? (farthest - depths[i]) / (farthest - nearest) : 0;
            depths[i] = 1 - toGo * (1 - first);
        }
        return depths;
    }
}
