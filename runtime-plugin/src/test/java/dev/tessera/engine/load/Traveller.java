package dev.tessera.engine.load;

import dev.tessera.engine.Engine;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.transport.Scene;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** A digger who gives up and teleports between regions at random. */
final class Traveller extends Digger {
    final Set<List<Integer>> barriers = ConcurrentHashMap.newKeySet();
    final Set<Scene> scenes = ConcurrentHashMap.newKeySet();
    final int number;
    volatile boolean online = true;

    private final Regions world;
    /** Null between two regions. */
    private volatile Regions.Region region;

    Traveller(Engine engine, int number, Regions world, SplittableRandom random) {
        super(engine, number, anywhere(world, random));
        this.number = number;
        this.world = world;
        engine.joined(this);
        travel();
    }

    /** Returns whether the player is still in this region. */
    boolean act(SplittableRandom random) {
        tasks.tick();
        int dice = random.nextInt(400);
        if (dice < 7) {
            // Folia raises no event for most teleports.
            if (dice < 3) {
                engine.interrupted(this);
            }
            block = anywhere(world, random);
            digging = false;
            travel();
            return false;
        }
        if (digging && dice < 15) {
            abort();
        } else if (digging) {
            engine.swung(id());
        } else if (dice < 200) {
            start();
        }
        return true;
    }

    void touch() {
        world.require(isOwned(), "a player is touched from another region");
    }

    @Override
    public boolean isOwned() {
        Regions.Region now = region;
        return online && now != null && now.isCurrent();
    }

    @Override
    public ClientKind client() {
        touch();
        return number % 2 == 0 ? ClientKind.PLAIN : ClientKind.WITH_PACK;
    }

    @Override
    public boolean canSee(GamePlayer other) {
        touch();
        return true;
    }

    @Override
    public void gaze(Gaze into) {
        touch();
        super.gaze(into);
    }

    @Override
    public float breakSpeed(BlockPos at) {
        touch();
        world.touch(at.x());
        return super.breakSpeed(at);
    }

    @Override
    public boolean breakBlock(BlockPos at) {
        touch();
        world.touch(at.x());
        world.require(digging && at.equals(block), "a block is broken that is not being mined");
        return super.breakBlock(at);
    }

    private void travel() {
        region = null;
        Regions.Region next = world.at(block.x());
        next.inbox.add(() -> {
            region = next;
            next.players.add(this);
        });
    }

    private static BlockPos anywhere(Regions world, SplittableRandom random) {
        int x = random.nextInt(Regions.COUNT) * Regions.WIDTH + random.nextInt(100, 160);
        return new BlockPos(world, x, BLOCK_Y, random.nextInt(60));
    }
}
