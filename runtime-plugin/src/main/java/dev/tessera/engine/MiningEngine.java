package dev.tessera.engine;

import dev.tessera.engine.admission.Admission;
import dev.tessera.engine.admission.DigLog;
import dev.tessera.engine.admission.Onlookers;
import dev.tessera.engine.admission.Spawner;
import dev.tessera.engine.admission.Timing;
import dev.tessera.engine.admission.Verdict;
import dev.tessera.engine.admission.Verdict.Admitted;
import dev.tessera.engine.admission.Verdict.Refused;
import dev.tessera.engine.animation.EngineContext;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.block.Cell;
import dev.tessera.engine.block.Target;
import dev.tessera.engine.debris.DebrisSpawner;
import dev.tessera.engine.debris.Explosions;
import dev.tessera.engine.dig.AimWatcher;
import dev.tessera.engine.dig.Miner;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Route;
import dev.tessera.profile.Fallback;
import dev.tessera.profile.Timer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Routes a server's events to its miners, and keeps errors from travelling back. */
public final class MiningEngine implements Engine {
    private final EngineContext context;
    private final Spawner spawner;
    private final DebrisSpawner debris;
    private final Explosions explosions;
    private final RequestedEffects effects;
    // Written only on joining and quitting; reading takes no lock.
    private final Map<UUID, Miner> miners = new ConcurrentHashMap<>();

    public MiningEngine(Services services) {
        context = new EngineContext(services.clock(), services.transport(), services.profiler(), services.log());
        Admission admission =
                new Admission(services.snapshot(), services.transport(), services.gate(), services.toggles());
        DigLog log = new DigLog(context, services.snapshot(), services.missingBlocks(), services.log());
        spawner = new Spawner(context, admission, new Onlookers(admission, this::viewer), log);
        debris = new DebrisSpawner(context);
        explosions = new Explosions(spawner, debris);
        effects = new RequestedEffects(context, admission, debris);
    }

    @Override
    public void joined(GamePlayer player) {
        if (context.isStopped()) {
            return;
        }
        Miner miner = new Miner(spawner, debris, player);
        Miner earlier = miners.put(player.id(), miner);
        if (earlier != null) {
            earlier.viewer().quit();
        }
        try {
            AimWatcher.start(spawner, miner);
        } catch (RuntimeException | LinkageError e) {
            context.faults().report(e);
        }
    }

    @Override
    public void quit(GamePlayer player) {
        Miner miner = miners.remove(player.id());
        if (miner != null) {
            miner.viewer().quit();
        }
    }

    @Override
    public void interrupted(GamePlayer player) {
        handle(player, "Interrupt", Miner::interrupt);
    }

    @Override
    public void started(GamePlayer player, BlockPos block, boolean instant) {
        dugAt(block);
        handle(player, "Start", miner -> miner.started(block, instant));
    }

    @Override
    public void progressed(UUID player, BlockPos block) {
        Miner miner = miners.get(player);
        if (miner != null) {
            miner.progressed(block);
        }
    }

    @Override
    public void aborted(GamePlayer player, BlockPos block) {
        dugAt(block);
        handle(player, "Abort", Miner::abandon);
    }

    @Override
    public void usedMenu(GamePlayer player) {
        handle(player, "Abort", Miner::abandon);
    }

    @Override
    public void swung(UUID player) {
        Miner miner = miners.get(player);
        if (miner != null && !miner.ignoresSwings()) {
            handle(miner, "Swing", Miner::swung);
        }
    }

    @Override
    public void breaking(GamePlayer player, BlockPos block, boolean cancelled) {
        dugAt(block);
        handle(player, "Break", miner -> miner.breaking(block, cancelled));
    }

    @Override
    public void exploding(GameWorld world, Vec centre, List<BlockPos> blocks) {
        try (Timer unused = context.profiler().time("Explosion")) {
            if (!context.isStopped()) {
                explosions.exploding(world, centre, blocks);
            }
        } catch (RuntimeException | LinkageError e) {
            context.faults().report(e);
        }
    }

    @Override
    public PlayResult play(BlockPos at, String state, List<? extends GamePlayer> players, PlayRequest request) {
        try (Timer unused = context.profiler().time("Effect")) {
            if (context.isStopped() || !at.isOwned()) {
                return PlayResult.UNAVAILABLE;
            }
            List<Viewer> viewers = new ArrayList<>(players.size());
            for (GamePlayer player : players) {
                Viewer viewer = viewer(player);
                if (viewer != null && !viewers.contains(viewer)) {
                    viewers.add(viewer);
                }
            }
            return effects.play(new Cell(at, state), viewers, request);
        } catch (RuntimeException | LinkageError e) {
            context.faults().report(e);
            return PlayResult.UNAVAILABLE;
        }
    }

    @Override
    public Map<Route, Lattice> lattices(BlockPos at, String state) {
        Target target = spawner.admission().requested(new Cell(at, state));
        Map<Route, Lattice> lattices = new EnumMap<>(Route.class);
        for (Route route : Route.values()) {
            if (target.isDrawnBy(route)
                    && (route != Route.MINIATURES || target.snapshot().miniatures())) {
                lattices.put(route, target.lattice(route));
            }
        }
        return lattices;
    }

    @Override
    public @Nullable Explanation explain(GamePlayer player) {
        Miner miner = miners.get(player.id());
        BlockPos block = miner == null ? null : player.target();
        if (miner == null || block == null || !block.isOwned()) {
            return null;
        }
        int millis = miner.millisFor(block);
        if (millis < 0) {
            return Explanation.refused(block.state(), Fallback.UNBREAKABLE);
        }
        Verdict verdict = spawner.admission().judge(miner.viewer(), block, millis);
        if (verdict instanceof Refused refused) {
            return Explanation.refused(refused.state(), refused.reason());
        }
        Admitted admitted = (Admitted) verdict;
        Target target = admitted.target();
        return admitted.timing() != Timing.BURST && animations() >= Spawner.cap(target)
                ? Explanation.refused(target.state(), Fallback.CAP_REACHED)
                : new Explanation(target.state(), admitted.miner().route(), admitted.timing(), null);
    }

    @Override
    public int animations() {
        return context.counters().lattices();
    }

    @Override
    public int entities() {
        return context.counters().entities();
    }

    @Override
    public long turnedAway() {
        return context.counters().turnedAway();
    }

    @Override
    public long errors() {
        return context.faults().count();
    }

    @Override
    public void stop() {
        context.stop();
        miners.clear();
    }

    /** With no lattice there is no barrier for Anti-Xray to overwrite. */
    private void dugAt(BlockPos block) {
        if (animations() > 0) {
            context.nearbyDigs().mark(block);
        }
    }

    private void handle(GamePlayer player, String timer, Consumer<Miner> event) {
        Miner miner = miners.get(player.id());
        if (miner != null) {
            handle(miner, timer, event);
        }
    }

    private void handle(Miner miner, String timer, Consumer<Miner> event) {
        try (Timer unused = context.profiler().time(timer)) {
            event.accept(miner);
        } catch (RuntimeException | LinkageError e) {
            context.faults().report(e);
        }
    }

    private @Nullable Viewer viewer(GamePlayer player) {
        Miner miner = miners.get(player.id());
        return miner == null ? null : miner.viewer();
    }
}
