package dev.tessera.engine;

import dev.tessera.config.Mode;
import dev.tessera.engine.Admission.Admitted;
import dev.tessera.engine.Admission.Refused;
import dev.tessera.engine.Journal.Transition;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Fit;
import dev.tessera.engine.show.Guest;
import dev.tessera.engine.show.Piece;
import dev.tessera.engine.show.Playback;
import dev.tessera.engine.show.Preload;
import dev.tessera.engine.show.Show;
import dev.tessera.engine.show.Stage;
import dev.tessera.engine.show.Viewer;
import dev.tessera.profile.Fallback;
import dev.tessera.profile.Timer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens the shows that mining calls for. It has no state of its own, so every region shares it. */
final class Director {
    final Stage stage;
    final Admission admission;
    final Journal journal;
    private final AnimationGate gate;
    private final Onlookers onlookers;

    Director(Services services, Stage stage, Function<GamePlayer, @Nullable Viewer> viewers) {
        this.stage = stage;
        this.admission = new Admission(services);
        this.journal = new Journal(services);
        this.gate = services.gate();
        this.onlookers = new Onlookers(admission, viewers);
    }

    /** Whether the block can crumble while it is mined. Otherwise it crumbles once it has broken. */
    static boolean followsProgress(Piece piece) {
        return piece.settings().animation().mode() == Mode.PROGRESS
                && (!piece.settings().progress().clientHideRealBlock()
                        || Barriers.canReplace(piece.pos(), piece.state()));
    }

    /** Null, with the reason on record, if the block is to break the vanilla way. */
    @Nullable
    Admitted admit(Viewer miner, BlockPos block, float speed) {
        Admission.Verdict verdict = admission.judge(miner, block, speed);
        if (verdict instanceof Refused refused) {
            journal.fellBack(refused.reason(), miner, block, refused.state());
            return null;
        }
        return (Admitted) verdict;
    }

    boolean stillAdmits(Admitted admitted) {
        Viewer miner = admitted.miner().viewer();
        Fallback refusal = admission.refusal(miner.player());
        if (refusal != null) {
            journal.fellBack(
                    refusal, miner, admitted.piece().pos(), admitted.piece().state());
        }
        return refusal == null;
    }

    /** The lattice for a dig: the one that already waits there for this miner, or a new one. Null if there is none. */
    @Nullable
    Show showForDig(Admitted admitted, Gaze eyes) {
        Piece piece = admitted.piece();
        Viewer miner = admitted.miner().viewer();
        if (!isAllowed(admitted)) {
            withdraw(miner, piece.pos());
            return null;
        }
        List<Guest> guests = guests(admitted, eyes);
        Show waiting = miner.showAt(piece.pos());
        if (waiting != null && waiting.awaits(miner) && guests.size() == 1 && isSame(waiting.piece(), piece)) {
            journal.note(Transition.TRANSFER, miner, piece.pos());
            return waiting;
        }
        withdraw(miner, piece.pos());
        Show show = open(admitted, eyes, piece.settings().progress().clientHideRealBlock(), guests);
        if (show != null) {
            show.standInFor(guests);
        }
        return show;
    }

    /** Plays the wave in the cell of a block that is about to break. */
    void crumbleAfterBreak(Admitted admitted) {
        if (isAllowed(admitted)) {
            Gaze eyes = eyesOf(admitted);
            Show show = open(admitted, eyes, true, guests(admitted, eyes));
            if (show != null) {
                Playback.crumble(stage, show);
            }
        }
    }

    /** Null once half of the cap is in use: a glance must not cost another player's dig its animation. */
    @Nullable
    Preload preload(Admitted admitted) {
        List<Guest> miner = List.of(admitted.miner());
        Show show = Show.open(stage, admitted.piece(), eyesOf(admitted), Fit.INSIDE, miner, cap(admitted.piece()) / 2);
        if (show == null) {
            return null;
        }
        show.standInFor(miner);
        return Preload.start(stage, show, admitted.miner().viewer());
    }

    /** Who would see the block crumble if the miner began now: the miner, followed by the onlookers. */
    List<Guest> guests(Admitted admitted) {
        return guests(admitted, eyesOf(admitted));
    }

    /** Takes from a player whatever stands in for this block. Their own show ends, and another miner's goes on. */
    static void withdraw(Viewer viewer, BlockPos block) {
        Show show = viewer.showAt(block);
        if (show != null && show.awaits(viewer)) {
            show.close();
        } else if (show != null) {
            show.dismissIf(viewer::equals);
        }
    }

    static int cap(Piece piece) {
        return piece.snapshot().settings().maxConcurrentFakeBlocks();
    }

    private @Nullable Show open(Admitted admitted, Gaze eyes, boolean inside, List<Guest> guests) {
        Piece piece = admitted.piece();
        Show show = Show.open(stage, piece, eyes, inside ? Fit.INSIDE : Fit.OUTSIDE, guests, cap(piece));
        if (show == null) {
            journal.fellBack(Fallback.CAP_REACHED, admitted.miner().viewer(), piece.pos(), piece.state());
        } else {
            journal.note(Transition.SPAWN, admitted.miner().viewer(), piece.pos());
        }
        return show;
    }

    private boolean isAllowed(Admitted admitted) {
        Piece piece = admitted.piece();
        Viewer miner = admitted.miner().viewer();
        try (Timer unused = stage.profiler().time("Other plugins")) {
            if (gate.allows(miner.player(), piece.pos(), piece.state())) {
                return true;
            }
        }
        journal.fellBack(Fallback.CANCELLED, miner, piece.pos(), piece.state());
        return false;
    }

    private List<Guest> guests(Admitted admitted, Gaze eyes) {
        try (Timer unused = stage.profiler().time("Find onlookers")) {
            return onlookers.gather(admitted.miner(), eyes, admitted.piece());
        }
    }

    private static Gaze eyesOf(Admitted admitted) {
        Gaze eyes = new Gaze();
        admitted.miner().viewer().player().gaze(eyes);
        return eyes;
    }

    @SuppressWarnings("ReferenceEquality") // A reload makes a new snapshot, and comparing two deeply is slow.
    private static boolean isSame(Piece a, Piece b) {
        return a.snapshot() == b.snapshot() && a.state().equals(b.state());
    }
}
