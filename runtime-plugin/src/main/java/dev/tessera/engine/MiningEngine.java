package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.show.Fit;
import dev.tessera.engine.show.Guest;
import dev.tessera.engine.show.Piece;
import dev.tessera.engine.show.Playback;
import dev.tessera.engine.show.Show;
import dev.tessera.engine.show.Stage;
import dev.tessera.engine.show.Viewer;
import dev.tessera.profile.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Routes a server's events to its miners, and keeps errors from travelling back. */
public final class MiningEngine implements Engine {
    private final Stage stage;
    private final Director director;
    // Written only on joining and quitting; reading takes no lock.
    private final Map<UUID, Miner> miners = new ConcurrentHashMap<>();

    public MiningEngine(Services services) {
        stage = new Stage(services.clock(), services.transport(), services.profiler(), services.log());
        director = new Director(services, stage, this::viewer);
    }

    @Override
    public void joined(GamePlayer player) {
        if (stage.isStopped()) {
            return;
        }
        Miner miner = new Miner(director, player);
        Miner earlier = miners.put(player.id(), miner);
        if (earlier != null) {
            earlier.viewer.quit();
        }
        try {
            player.repeat(new Lookout(director, miner));
        } catch (RuntimeException | LinkageError e) {
            stage.faults().report(e);
        }
    }

    @Override
    public void quit(GamePlayer player) {
        Miner miner = miners.remove(player.id());
        if (miner != null) {
            miner.viewer.quit();
        }
    }

    @Override
    public void interrupted(GamePlayer player) {
        handle(player, "Interrupt", Miner::interrupt);
    }

    @Override
    public void started(GamePlayer player, BlockPos block, boolean instant) {
        stage.disturbances().mark(block);
        handle(player, "Start", miner -> miner.started(block, instant));
    }

    @Override
    public void progressed(GamePlayer player, BlockPos block) {
        Miner miner = miners.get(player.id());
        if (miner != null) {
            miner.progressed(block);
        }
    }

    @Override
    public void aborted(GamePlayer player, BlockPos block) {
        stage.disturbances().mark(block);
        handle(player, "Abort", Miner::abandon);
    }

    @Override
    public void swung(GamePlayer player) {
        handle(player, "Swing", Miner::swung);
    }

    @Override
    public void breaking(GamePlayer player, BlockPos block, boolean cancelled) {
        stage.disturbances().mark(block);
        handle(player, "Break", miner -> miner.breaking(block, cancelled));
    }

    @Override
    public PlayResult play(BlockPos at, String state, List<? extends GamePlayer> viewers) {
        return effect(at, state, viewers, show -> Playback.crumble(stage, show));
    }

    @Override
    public PlayResult display(BlockPos at, String state, List<? extends GamePlayer> viewers, int ticks) {
        return effect(at, state, viewers, show -> Playback.stand(stage, show, ticks));
    }

    @Override
    public int animations() {
        return stage.census().lattices();
    }

    @Override
    public int entities() {
        return stage.census().entities();
    }

    @Override
    public void stop() {
        stage.stop();
        miners.clear();
    }

    private void handle(GamePlayer player, String timer, Consumer<Miner> event) {
        Miner miner = miners.get(player.id());
        if (miner == null) {
            return;
        }
        try (Timer unused = stage.profiler().time(timer)) {
            event.accept(miner);
        } catch (RuntimeException | LinkageError e) {
            stage.faults().report(e);
            miner.interrupt();
        }
    }

    private PlayResult effect(BlockPos at, String state, List<? extends GamePlayer> players, Consumer<Show> start) {
        try (Timer unused = stage.profiler().time("Effect")) {
            if (stage.isStopped() || !at.isOwned()) {
                return PlayResult.UNAVAILABLE;
            }
            Piece piece = director.admission.find(at, state);
            if (piece == null) {
                return PlayResult.NOT_BAKED;
            }
            List<Guest> guests = guests(piece, players);
            if (guests.isEmpty()) {
                return PlayResult.NO_VIEWERS;
            }
            Gaze eyes = new Gaze();
            guests.get(0).viewer().player().gaze(eyes);
            Show show = Show.open(stage, piece, eyes, Fit.OUTSIDE, guests, Director.cap(piece));
            if (show == null) {
                return PlayResult.LIMIT_REACHED;
            }
            start.accept(show);
            return PlayResult.PLAYING;
        } catch (RuntimeException | LinkageError e) {
            stage.faults().report(e);
            return PlayResult.UNAVAILABLE;
        }
    }

    private List<Guest> guests(Piece piece, List<? extends GamePlayer> players) {
        List<Guest> guests = new ArrayList<>();
        for (GamePlayer player : players) {
            Viewer viewer = viewer(player);
            if (viewer != null
                    && viewer.isOwnedIn(piece.pos().world())
                    && director.admission.inability(viewer.player()) == null) {
                Guest guest = Admission.guest(viewer, piece);
                if (guest != null && !guests.contains(guest)) {
                    guests.add(guest);
                }
            }
        }
        return guests;
    }

    private @Nullable Viewer viewer(GamePlayer player) {
        Miner miner = miners.get(player.id());
        return miner == null ? null : miner.viewer;
    }
}
