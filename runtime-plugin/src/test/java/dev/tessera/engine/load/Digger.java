package dev.tessera.engine.load;

import dev.tessera.engine.Engine;
import dev.tessera.engine.Tickers;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.server.Hitbox;
import dev.tessera.engine.server.Ticker;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import dev.tessera.packet.PacketSink;
import dev.tessera.packet.Packets;
import java.util.UUID;

/** A player who mines the floor at their feet, a block every 1.5 seconds, on a connection that only counts. */
class Digger implements GamePlayer, PacketSink {
    static final int BLOCK_Y = 63;
    static final int DIG_TICKS = 30;

    final Engine engine;
    BlockPos block;
    final Tickers tasks = new Tickers();
    ClientKind kind = ClientKind.PLAIN;
    // A hair over, since thirty floats of one thirtieth may add up to less than one.
    float speed = 1.00001f / DIG_TICKS;
    boolean digging;
    long bytes;
    long packets;
    int breaks;
    int hits;

    private final UUID id;
    private final GameWorld world;

    Digger(Engine engine, int number, BlockPos block) {
        this.engine = engine;
        this.id = new UUID(0, number);
        this.world = block.world();
        this.block = block;
    }

    /** As with Efficiency V and Haste II. */
    void breakAtOnce() {
        ((Quarry) world).emptied = null;
        speed = 1;
        engine.started(this, block, true);
        breakBlock(block);
        engine.swung(id());
    }

    void start() {
        ((Quarry) world).emptied = null;
        digging = true;
        engine.started(this, block, false);
        engine.progressed(id(), block);
        engine.swung(id());
    }

    void abort() {
        digging = false;
        engine.aborted(this, block);
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String name() {
        return "digger";
    }

    @Override
    public GameWorld world() {
        return world;
    }

    @Override
    public boolean isOwned() {
        return true;
    }

    @Override
    public void repeat(int period, Ticker ticker) {
        tasks.add(period, ticker);
    }

    @Override
    public ClientKind client() {
        return kind;
    }

    @Override
    public boolean bypasses() {
        return false;
    }

    @Override
    public boolean canSee(GamePlayer other) {
        return true;
    }

    @Override
    public void gaze(Gaze into) {
        into.set(block.x() + 1.1, BLOCK_Y + 2.62, block.z() - 1.1, 20, 47);
    }

    @Override
    public Hitbox hitbox() {
        return new Hitbox(Box.around(block.centre().plus(new Vec(0.6, 1.4, -1.6)), new Vec(0.6, 1.8, 0.6)), 0.35, 0);
    }

    @Override
    public void playHit(BlockPos at, String state, Vec point) {
        hits++;
    }

    @Override
    public boolean isOnGround() {
        return true;
    }

    @Override
    public double reach() {
        return 4.5;
    }

    @Override
    public BlockPos target() {
        return block;
    }

    @Override
    public float breakSpeed(BlockPos at) {
        return speed;
    }

    @Override
    public boolean mayMine(BlockPos at) {
        return true;
    }

    @Override
    public boolean breakBlock(BlockPos at) {
        engine.breaking(this, at, false);
        digging = false;
        ((Quarry) world).emptied = at;
        breaks++;
        return true;
    }

    @Override
    public void send(Packets sent) {
        bytes += sent.size();
        packets += sent.count();
    }

    @Override
    public boolean congested() {
        return false;
    }
}
