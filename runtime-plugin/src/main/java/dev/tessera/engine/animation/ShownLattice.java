package dev.tessera.engine.animation;

import dev.tessera.effect.View;
import dev.tessera.engine.block.Target;
import dev.tessera.lattice.Interior;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Route;
import java.util.ArrayList;
import java.util.List;

/** A block's lattice on one route, and those who are to see it. */
public record ShownLattice(Lattice lattice, List<Viewer> viewers) {
    /**
     * One for each route that anyone takes.
     *
     * @param insisting so many of the first viewers lose their oldest displays if that is needed; the rest are left out
     *     unless their clients have room
     */
    public static List<ShownLattice> of(Target target, View view, List<RoutedViewer> viewers, int insisting) {
        int limit = target.snapshot().settings().maxDisplaysPerViewer();
        List<ShownLattice> all = new ArrayList<>(1);
        for (int i = 0; i < viewers.size(); i++) {
            Viewer viewer = viewers.get(i).viewer();
            ShownLattice shown = findOrAdd(all, target, viewers.get(i).route(), view);
            int displays = shown.lattice.displayCount();
            if (i < insisting) {
                viewer.makeRoom(displays, limit);
            }
            if (i < insisting || viewer.room(limit) >= displays) {
                shown.viewers.add(viewer);
            }
        }
        if (viewers.size() > insisting) {
            all.removeIf(shown -> shown.viewers.isEmpty());
        }
        return all;
    }

    private static ShownLattice findOrAdd(List<ShownLattice> all, Target target, Route route, View view) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).lattice.route() == route) {
                return all.get(i);
            }
        }
        Lattice lattice = target.lattice(route);
        boolean fill = target.settings().animation().fillInterior() && target.isOpaque(route);
        ShownLattice added =
                new ShownLattice(fill ? Interior.filled(lattice, view.look()) : lattice, new ArrayList<>(1));
        all.add(added);
        return added;
    }
}
