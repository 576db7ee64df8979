package dev.tessera.engine.sim;

import static dev.tessera.engine.sim.Rules.require;

import dev.tessera.catalog.Snapshot;
import dev.tessera.config.Settings;
import dev.tessera.effect.Style;
import dev.tessera.engine.Blocks;
import dev.tessera.engine.Engine;
import dev.tessera.engine.MiningEngine;
import dev.tessera.engine.RecordingLog;
import dev.tessera.engine.Services;
import dev.tessera.engine.Tickers;
import dev.tessera.engine.server.AnimationGate;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.profile.Profiler;
import dev.tessera.store.MissingBlocks;
import dev.tessera.store.Toggles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * A model of Paper and its clients around the real engine. Time passes in steps of 50 ms: a server tick, unless the
 * server has stalled, then each client's tick, then the packets that have reached the server.
 */
final class SimServer {
    private static final long MILLI = 1_000_000;

    /** What {@link #mayFail} throws. */
    static final class InjectedFault extends RuntimeException {
        private static final long serialVersionUID = 1;

        InjectedFault() {
            super("injected", null, false, false);
        }
    }

    final SplittableRandom random;
    final SimWorld world = new SimWorld(this, "world");
    final SimWorld otherWorld = new SimWorld(this, "world_nether");
    final List<SimPlayer> players = new ArrayList<>();
    final List<SimScene> scenes = new ArrayList<>();
    final List<Runnable> afterBroadcast = new ArrayList<>();
    final Tickers tasks = new Tickers();
    final Toggles toggles = Toggles.inMemory();
    final MissingBlocks missing = MissingBlocks.inMemory();
    final Profiler profiler = new Profiler();
    final RecordingLog log = new RecordingLog();
    final Set<String> carriers = new HashSet<>();
    final Engine engine;

    Snapshot snapshot;
    AnimationGate gate = AnimationGate.OPEN;
    /** Runs once, when the clients have next ticked. */
    Runnable afterClients = () -> {};

    int step;
    int ticks;
    int stalledUntil;
    /** Above 0, a Folia region that ticks once in so many steps, and handles packets only after its tasks. */
    int regionPeriod;

    int callsUntilFault;
    boolean antiXray;
    boolean protectsBlocks;
    boolean refusesDigs;
    Predicate<BlockPos> regionDenies = block -> false;
    boolean reportsProgress = true;
    boolean wavesAreSmooth = true;
    /** Whether the server may send blocks again for reasons that raise no event. */
    boolean resendsSilently;

    private final SimTransport transport = new SimTransport(this);
    private long nanos;
    private boolean ticking;
    private boolean clientsTicked = true;
    private boolean failed;
    private boolean excusing;

    SimServer(long seed, Snapshot first) {
        random = new SplittableRandom(seed);
        // The origin of System.nanoTime is arbitrary.
        long origin = random.nextLong();
        reload(first);
        AnimationGate current = new AnimationGate() {
            @Override
            public boolean allows(GamePlayer miner, BlockPos block, String state) {
                mayFail();
                return gate.allows(miner, block, state);
            }

            @Override
            public boolean regionAllows(GamePlayer miner, BlockPos block) {
                return !regionDenies.test(block);
            }

            @Override
            public boolean isCarrier(String state) {
                return carriers.contains(state);
            }
        };
        engine = new MiningEngine(new Services(
                () -> snapshot, () -> transport, () -> origin + nanos, current, toggles, missing, profiler, log));
    }

    static Snapshot snapshot(Settings settings) {
        return Snapshot.of(settings, Blocks.MANIFEST);
    }

    void reload(Snapshot next) {
        snapshot = next;
        Trace.note(next.settings().world("world"));
        transport.allow(next.settings());
        wavesAreSmooth &= next.settings().world("world").animation().style() != Style.FALL;
        wavesAreSmooth &= next.settings().world("world").progress().smoothInterpolation();
    }

    SimPlayer join(double z) {
        SimPlayer player = new SimPlayer(this, players.size(), z);
        players.add(player);
        engine.joined(player);
        player.screen.sendChunk();
        return player;
    }

    /** As Paper disables a plugin: its tasks are cancelled. */
    void disable() {
        // A step that failed is tried again on a later tick, and after this there is none.
        callsUntilFault = 0;
        engine.stop();
        tasks.clear();
    }

    void run(int steps) {
        for (int i = 0; i < steps; i++) {
            step();
        }
    }

    void step() {
        step++;
        clientsTicked = false;
        if (step <= stalledUntil || regionPeriod > 0) {
            players.forEach(player -> player.digs.excuse());
        }
        if (regionPeriod > 0) {
            if (step % regionPeriod == 0) {
                nanos = step * 50L * MILLI;
                tick();
                handlePackets(step - 1);
            }
        } else if (step >= stalledUntil) {
            nanos = (step * 50L + random.nextInt(-2, 3)) * MILLI;
            handlePackets(step - 1);
            for (int catchUp = step == stalledUntil ? random.nextInt(3) : 0; catchUp >= 0; catchUp--) {
                tick();
            }
        }
        for (SimPlayer player : players) {
            player.screen.clientTick(step);
            player.client.tick(step);
        }
        clientsTicked = true;
        Trace.step(this);
        afterClients.run();
        afterClients = () -> {};
        if (regionPeriod == 0 && step + 1 >= stalledUntil) {
            nanos = (step * 50L + 25) * MILLI;
            handlePackets(step);
        }
    }

    int nextClientTick() {
        return clientsTicked ? step + 1 : step;
    }

    int nextBroadcast() {
        return ticking ? step : nextClientTick();
    }

    /** How many server ticks an overwritten barrier may stay down. */
    int barrierDeadline() {
        return resendsSilently || failed ? 11 : 2;
    }

    /** Every call from the engine passes through here. */
    void mayFail() {
        if (callsUntilFault > 0 && --callsUntilFault == 0) {
            failed = true;
            players.forEach(player -> player.digs.unsettle());
            if (excusing) {
                players.forEach(player -> player.digs.excuse());
            }
            throw new InjectedFault();
        }
    }

    /** Any other error may cost a dig one tick at most. */
    void excusingFaults(Runnable work) {
        excusing = true;
        try {
            work.run();
        } finally {
            excusing = false;
        }
    }

    boolean hasStalledOrFailed() {
        return stalledUntil > 0 || failed;
    }

    boolean hasFailed() {
        return failed;
    }

    boolean hasLattice(SimPlayer viewer, int cell) {
        for (SimScene scene : scenes) {
            if (!scene.isWarmUp() && scene.at.x() == cell && scene.viewers.contains(viewer)) {
                return true;
            }
        }
        return false;
    }

    List<SimScene> lattices() {
        return scenes.stream().filter(scene -> !scene.isWarmUp()).toList();
    }

    void requireNothingLeft() {
        require(engine.animations() == 0 && engine.entities() == 0, "the engine still counts animations");
        require(tasks.size() == 0, "a task is left running");
        scenes.forEach(scene -> require(scene.closed, "a scene is left open"));
        for (SimPlayer player : players) {
            require(Arrays.stream(player.screen.above).allMatch(Objects::isNull), "half of a door is left hidden");
            require(player.screen.entities.isEmpty(), "an entity is left on a client");
            for (int cell = 0; cell < SimWorld.ROW && player.isIn(world) && world.loaded; cell++) {
                require(player.client.view[cell].equals(world.row[cell]), "a client is left with a false block");
            }
        }
        for (Throwable error : log.errors) {
            if (!(error instanceof InjectedFault)) {
                throw new AssertionError("the engine met an error of its own", error);
            }
        }
    }

    private void handlePackets(int arrivedBy) {
        for (SimPlayer player : players) {
            player.uplink.deliver(arrivedBy);
        }
    }

    private void tick() {
        ticks++;
        ticking = true;
        tasks.tick();
        for (SimPlayer player : players) {
            player.tasks.tick();
        }
        ticking = false;
        for (SimPlayer player : players) {
            player.screen.serverTicked();
            player.digs.tick();
        }
        world.broadcast();
        afterBroadcast.forEach(Runnable::run);
        afterBroadcast.clear();
    }
}
