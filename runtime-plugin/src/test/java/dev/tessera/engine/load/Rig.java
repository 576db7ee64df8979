package dev.tessera.engine.load;

import dev.tessera.catalog.Snapshot;
import dev.tessera.config.FastBreaks;
import dev.tessera.config.Options;
import dev.tessera.config.Settings;
import dev.tessera.effect.Style;
import dev.tessera.engine.Blocks;
import dev.tessera.engine.Engine;
import dev.tessera.engine.MiningEngine;
import dev.tessera.engine.RecordingLog;
import dev.tessera.engine.Services;
import dev.tessera.engine.server.AnimationGate;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.manifest.Manifest;
import dev.tessera.packet.PacketTransport;
import dev.tessera.packet.Protocol;
import dev.tessera.profile.Profiler;
import dev.tessera.store.MissingBlocks;
import dev.tessera.store.Toggles;
import java.util.concurrent.atomic.AtomicInteger;

/** The real engine and packet encoder on one thread, with a raised cap. */
final class Rig {
    private static final int MINECRAFT_1_21_4 = 769;
    // From here on an id takes five bytes, the most that one can.
    private static final int FIRST_ENTITY_ID = 1 << 28;

    final Quarry world = new Quarry();
    final RecordingLog log = new RecordingLog();
    final Engine engine;
    final Digger[] diggers;
    private long nanos;

    Rig(int players) {
        this(players, Blocks.MANIFEST, Settings.defaults());
    }

    Rig(int players, Manifest manifest, Settings settings) {
        Snapshot snapshot = Snapshot.of(settings.with(Options.MAX_CONCURRENT_FAKE_BLOCKS, 100_000), manifest);
        AtomicInteger ids = new AtomicInteger();
        PacketTransport transport = new PacketTransport(
                Protocol.of(MINECRAFT_1_21_4).orElseThrow(),
                Digger.class::cast,
                anywhere -> FIRST_ENTITY_ID | (ids.incrementAndGet() & (FIRST_ENTITY_ID - 1)),
                state -> 1,
                PacketTransport.Meter.NONE);
        engine = new MiningEngine(new Services(
                () -> snapshot,
                () -> transport,
                () -> nanos,
                AnimationGate.OPEN,
                Toggles.inMemory(),
                MissingBlocks.inMemory(),
                new Profiler(),
                log));
        diggers = new Digger[players];
        for (int i = 0; i < players; i++) {
            diggers[i] = new Digger(engine, i, new BlockPos(world, i % 100 * 16, Digger.BLOCK_Y, i / 100 * 16));
            diggers[i].kind = settings.resourcePack().inUse() ? ClientKind.WITH_PACK : ClientKind.PLAIN;
            engine.joined(diggers[i]);
        }
    }

    /** A player with the resource pack, under the settings that {@code tessera install} gives a new server. */
    static Rig withPack(Manifest manifest, Style style) {
        Settings settings = Settings.defaults()
                .with(Options.RESOURCE_PACK_ASSUME_LOADED, true)
                .with(Options.FAST_BREAKS, FastBreaks.BURST)
                .with(Options.STYLE, style);
        return new Rig(1, manifest, settings);
    }

    /** One server tick, and then the swings that arrive before the next. */
    void tick() {
        nanos += 50_000_000;
        world.tasks.tick();
        for (Digger digger : diggers) {
            digger.tasks.tick();
            if (digger.digging) {
                engine.swung(digger.id());
            }
        }
    }

    void tick(int times) {
        for (int i = 0; i < times; i++) {
            tick();
        }
    }
}
