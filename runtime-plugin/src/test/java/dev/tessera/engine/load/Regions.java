package dev.tessera.engine.load;

import dev.tessera.engine.Blocks;
import dev.tessera.engine.Tickers;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Ticker;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A world cut along x into regions, as Folia has it. It notes every access from a thread that has no right to it. */
final class Regions extends Quarry {
    static final int COUNT = 8;
    static final int WIDTH = 1024;

    /** Only its thread may touch it, but for the inbox. */
    static final class Region {
        final Queue<Runnable> inbox = new ConcurrentLinkedQueue<>();
        final Tickers tasks = new Tickers();
        final List<Traveller> players = new ArrayList<>();
        volatile Thread thread;

        boolean isCurrent() {
            return thread == Thread.currentThread();
        }
    }

    final List<Region> all = Stream.generate(Region::new).limit(COUNT).toList();
    final Queue<Throwable> violations = new ConcurrentLinkedQueue<>();

    Region at(int x) {
        return all.get(x / WIDTH);
    }

    void require(boolean kept, String rule) {
        if (!kept) {
            violations.add(new AssertionError(rule));
        }
    }

    void touch(int x) {
        require(at(x).isCurrent(), "a block is touched from another region");
    }

    @Override
    public boolean isOnThisThread(int x, int z) {
        return at(x).isCurrent();
    }

    @Override
    public boolean owns(int x, int y, int z) {
        return at(x).isCurrent();
    }

    @Override
    public void repeat(int x, int y, int z, Ticker ticker) {
        at(x).inbox.add(() -> at(x).tasks.add(ticker));
    }

    @Override
    public String state(int x, int y, int z) {
        touch(x);
        // No block is ever gone, so that no thread reads what another writes.
        return y > Digger.BLOCK_Y ? Blocks.AIR : block;
    }

    @Override
    public boolean occludes(int x, int y, int z) {
        touch(x);
        return super.occludes(x, y, z);
    }

    @Override
    public List<? extends GamePlayer> playersNear(int x, int y, int z, double radius) {
        touch(x);
        return at(x).players;
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        touch(x);
        ((Traveller) viewer).touch();
        ((Traveller) viewer).barriers.add(List.of(x, y, z));
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        touch(x);
        ((Traveller) viewer).barriers.remove(List.of(x, y, z));
    }
}
