package dev.tessera.engine;

import dev.tessera.effect.Effect;
import dev.tessera.effect.Effects;
import dev.tessera.effect.Style;
import dev.tessera.effect.View;
import dev.tessera.engine.admission.Admission;
import dev.tessera.engine.admission.Routes;
import dev.tessera.engine.admission.Spawner;
import dev.tessera.engine.animation.BlockAnimation;
import dev.tessera.engine.animation.EngineContext;
import dev.tessera.engine.animation.Fit;
import dev.tessera.engine.animation.Playback;
import dev.tessera.engine.animation.RoutedViewer;
import dev.tessera.engine.animation.ShownLattice;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.block.Cell;
import dev.tessera.engine.block.Target;
import dev.tessera.engine.block.WorldGround;
import dev.tessera.engine.debris.DebrisSpawner;
import dev.tessera.engine.debris.Fragments;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.sight.OpenSide;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Route;
import dev.tessera.profile.Fallback;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays what plugins and commands ask for, to the viewers that they name. It changes and hides no block. */
record RequestedEffects(EngineContext context, Admission admission, DebrisSpawner debris) {
    PlayResult play(Cell cell, List<Viewer> named, PlayRequest request) {
        Target target = admission.requested(cell);
        if (Routes.best(target, true) == null && isMissing(target.match().reason())) {
            return PlayResult.NOT_BAKED;
        }
        List<RoutedViewer> viewers = routed(target, named);
        if (viewers.isEmpty()) {
            return PlayResult.NO_VIEWERS;
        }
        View view = view(cell.pos(), Gaze.of(viewers.get(0).viewer().player()), request);
        if (request instanceof PlayRequest.Scatter scatter) {
            List<Fragments> group = List.of(new Fragments(target, scatter.burst(), Fragments.MOST));
            int brightness = OpenSide.brightness(cell.pos(), true, view.open());
            List<Viewer> all = viewers.stream().map(RoutedViewer::viewer).toList();
            if (debris.scatter(group, all, new WorldGround(cell.pos().world(), 1), brightness)) {
                return PlayResult.PLAYING;
            }
            boolean anyRoom = all.stream().anyMatch(viewer -> viewer.room(Spawner.displayLimit(target)) > 0);
            return anyRoom ? PlayResult.NO_VIEWERS : PlayResult.LIMIT_REACHED;
        }
        if (context.counters().lattices() >= Spawner.cap(target)) {
            return PlayResult.LIMIT_REACHED;
        }
        // What a plugin asks for is shown, so older displays give way.
        List<ShownLattice> shown = ShownLattice.of(target, view, viewers, viewers.size());
        BlockAnimation animation = BlockAnimation.open(
                context, target, effect(target, request), view, Fit.OUTSIDE, shown, Spawner.cap(target));
        if (animation == null) {
            return PlayResult.LIMIT_REACHED;
        }
        if (request instanceof PlayRequest.Stand stand) {
            Playback.stand(context, animation, stand.ticks());
        } else if (request instanceof PlayRequest.Crumble crumble) {
            Playback.crumble(context, animation, crumble.speed());
        }
        return PlayResult.PLAYING;
    }

    private List<RoutedViewer> routed(Target target, List<Viewer> named) {
        List<RoutedViewer> viewers = new ArrayList<>();
        for (Viewer viewer : named) {
            if (viewer.isOwnedIn(target.pos().world()) && admission.inability(viewer.player()) == null) {
                Route route = Routes.best(target, viewer);
                if (route != null) {
                    viewers.add(new RoutedViewer(viewer, route));
                }
            }
        }
        return viewers;
    }

    private static View view(BlockPos at, Gaze eyes, PlayRequest request) {
        if (request instanceof PlayRequest.Crumble crumble
                && crumble.direction().reach() > 0) {
            Vec along = crumble.direction().unit();
            return new View(eyes.from(at), along, along.times(-1).nearestDirection());
        }
        return new View(eyes.from(at), eyes.look(), OpenSide.of(at, eyes));
    }

    private static Effect effect(Target target, PlayRequest request) {
        Style style = request instanceof PlayRequest.Crumble crumble ? crumble.style() : null;
        return style == null
                ? Spawner.effect(target)
                : Effects.of(style, target.settings().animation().waveWindow());
    }

    /** A block that only an unused pack could draw is baked, and merely has no viewer. */
    private static boolean isMissing(@Nullable Fallback reason) {
        return reason != null && reason != Fallback.PACK_ONLY;
    }
}
