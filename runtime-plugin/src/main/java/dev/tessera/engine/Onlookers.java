package dev.tessera.engine;

import dev.tessera.config.WorldSettings;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Guest;
import dev.tessera.engine.show.Piece;
import dev.tessera.engine.show.Viewer;
import dev.tessera.engine.sight.Aim;
import dev.tessera.engine.sight.VoxelRay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses who else sees a block crumble: the nearest players who can see both the block and its miner. */
final class Onlookers {
    private static final int LEEWAY = 8;

    private record Candidate(Viewer viewer, double distanceSquared) {}

    private final Admission admission;
    private final Function<GamePlayer, @Nullable Viewer> viewers;

    Onlookers(Admission admission, Function<GamePlayer, @Nullable Viewer> viewers) {
        this.admission = admission;
        this.viewers = viewers;
    }

    /** The miner, followed by the onlookers. */
    List<Guest> gather(Guest miner, Gaze minerEyes, Piece piece) {
        WorldSettings.Viewers limits = piece.settings().viewers();
        if (limits.radius() <= 0) {
            return List.of(miner);
        }
        BlockPos block = piece.pos();
        Gaze eyes = new Gaze();
        List<Guest> guests = new ArrayList<>(List.of(miner));
        for (Candidate candidate : nearestFirst(miner.viewer(), block, limits.radius(), eyes)) {
            if (guests.size() > limits.max()) {
                break;
            }
            GamePlayer player = candidate.viewer.player();
            Guest guest = Admission.guest(candidate.viewer, piece);
            player.gaze(eyes);
            if (guest != null
                    && admission.refusal(player) == null
                    && player.canSee(miner.viewer().player())
                    && VoxelRay.seesBlock(eyes, block)
                    && VoxelRay.isClear(block.world(), eyes, minerEyes.x, minerEyes.y, minerEyes.z)) {
                guests.add(guest);
            }
        }
        return guests;
    }

    /** A long dig outlasts the choice: the miner may vanish, and an onlooker may walk out of sight of the entities. */
    static Predicate<Viewer> noLongerEntitled(Viewer miner, Piece piece) {
        Gaze eyes = new Gaze();
        int range = piece.settings().viewers().radius() + LEEWAY;
        return viewer -> {
            if (viewer == miner) {
                return false;
            }
            viewer.player().gaze(eyes);
            return !viewer.player().canSee(miner.player()) || !Aim.isWithin(eyes, piece.pos(), range);
        };
    }

    private List<Candidate> nearestFirst(Viewer miner, BlockPos block, int radius, Gaze eyes) {
        List<Candidate> candidates = new ArrayList<>();
        for (GamePlayer near : block.world().playersNear(block.x(), block.y(), block.z(), radius)) {
            Viewer viewer = viewers.apply(near);
            if (viewer == null || viewer == miner || !viewer.isOwnedIn(block.world())) {
                continue;
            }
            viewer.player().gaze(eyes);
            // A barrier would stall someone who is mining this block too.
            if (Aim.isWithin(eyes, block, radius) && !block.equals(viewer.lastDig()) && viewer.showAt(block) == null) {
                candidates.add(new Candidate(viewer, Aim.distanceSquared(eyes, block)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distanceSquared));
        return candidates;
    }
}
