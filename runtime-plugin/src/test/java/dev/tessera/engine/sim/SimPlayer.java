package dev.tessera.engine.sim;

import static dev.tessera.engine.sim.Rules.require;

import dev.tessera.engine.Blocks;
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
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** A player as the server knows them, with their client at the far end of a connection. */
final class SimPlayer implements GamePlayer {

    static final double HALF_WIDTH = 0.3;
    static final int NO_SWING = -1;

    final SimServer server;
    /** The world of the row, wherever the player is. */
    final SimWorld world;

    final SimClient client = new SimClient(this);
    final Screen screen;
    final ServerDigs digs;
    final Link uplink = new Link();
    final Tickers tasks = new Tickers();
    /** Steps that a packet takes to reach the server. */
    int latency;

    double x = 3;
    double eyeY = 1.62;
    /** How deep in the row the crosshair lands. */
    double faceZ = 3;

    double z;
    int aim = SimClient.NOTHING;
    float tool = 1;
    boolean airborne;
    boolean away;
    boolean online = true;
    /** A bot may mine without swinging. */
    boolean swings = true;

    boolean inOtherWorld;
    boolean creative;
    /** By game mode, spawn protection or the border. */
    boolean restricted;

    /** By WorldGuard, which lets the dig start. */
    boolean guarded;

    /** Through the block's cell, but past its outline. */
    boolean aimsPast;

    /** For a while after the join, a server takes it to be 0. */
    boolean pingIsKnown = true;

    boolean vanished;
    boolean bypass;
    boolean congested;
    ClientKind kind = ClientKind.PLAIN;
    /** The client's tick of the swing that the server is handling right now. */
    int swingSentAt = NO_SWING;
    /** The states whose hit sound and chips were sent, by the step. */
    final Map<Integer, String> hits = new LinkedHashMap<>();
    /** Whether asking for the speed throws. */
    boolean speedFails;

    int speedsAskedOnSwings;

    private final UUID id;

    SimPlayer(SimServer server, int number, double z) {
        this.server = server;
        this.world = server.world;
        this.id = new UUID(0, number);
        this.z = z;
        client.z = z;
        this.screen = new Screen(this);
        this.digs = new ServerDigs(this);
    }

    void receive(Runnable packet) {
        uplink.send(server.step + latency, packet);
    }

    void move(int looksAt, boolean inAir) {
        aim = looksAt;
        airborne = inAir;
    }

    void swing(int sentAt) {
        if (swings) {
            swingSentAt = sentAt;
            server.engine.swung(id());
            swingSentAt = NO_SWING;
        }
    }

    boolean isIn(SimWorld some) {
        return online && world().equals(some);
    }

    boolean reachesRow() {
        return isIn(world) && !away && world.loaded;
    }

    float speedOn(String state) {
        return creative ? 1 : Blocks.speed(state) * tool / (airborne ? 5 : 1);
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String name() {
        return "player" + id.getLeastSignificantBits();
    }

    @Override
    public GameWorld world() {
        return inOtherWorld ? server.otherWorld : world;
    }

    @Override
    public boolean isOwned() {
        return online;
    }

    @Override
    public void repeat(int period, Ticker ticker) {
        tasks.add(period, ticker);
    }

    @Override
    public ClientKind client() {
        touch();
        return kind;
    }

    @Override
    public boolean bypasses() {
        return bypass;
    }

    @Override
    public boolean canSee(GamePlayer other) {
        touch();
        return !((SimPlayer) other).vanished;
    }

    @Override
    public void gaze(Gaze into) {
        touch();
        into.x = x;
        into.y = away ? 60 : eyeY;
        into.z = z;
        boolean atSky = aim == SimClient.NOTHING;
        double dx = atSky ? 0 : aim + 0.5 - into.x;
        double dy = atSky ? 1 : 1.5 - into.y;
        double dz = atSky ? 0 : faceZ - into.z;
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        into.lookX = dx / length;
        into.lookY = dy / length;
        into.lookZ = dz / length;
    }

    @Override
    public Hitbox hitbox() {
        touch();
        Box box = new Box(new Vec(x - HALF_WIDTH, 0, z - HALF_WIDTH), new Vec(x + HALF_WIDTH, 1.8, z + HALF_WIDTH));
        return new Hitbox(box, SimClient.PACE, pingIsKnown ? 50 * (latency + screen.latency) : 0);
    }

    @Override
    public void playHit(BlockPos block, String state, Vec point) {
        touch();
        require(state.equals(world.row[block.x()]), "a hit sounds like another block");
        hits.put(server.step, state);
    }

    @Override
    public boolean isOnGround() {
        touch();
        return !airborne;
    }

    @Override
    public double reach() {
        return 4.5;
    }

    @Override
    public BlockPos target() {
        touch();
        return aim == SimClient.NOTHING || aimsPast || !reachesRow() || world.row[aim].equals(Blocks.AIR)
                ? null
                : world.pos(aim);
    }

    @Override
    public float breakSpeed(BlockPos block) {
        touch();
        speedsAskedOnSwings += swingSentAt == NO_SWING ? 0 : 1;
        if (speedFails) {
            throw new SimServer.InjectedFault();
        }
        return speedOn(world.state(block.x(), block.y(), block.z()));
    }

    @Override
    public boolean mayMine(BlockPos block) {
        touch();
        return !restricted && !creative && !guarded;
    }

    @Override
    public boolean breakBlock(BlockPos block) {
        // Nothing can be promised if the server's own break throws.
        server.excusingFaults(this::touch);
        return digs.force(block.x());
    }

    private void touch() {
        server.mayFail();
        require(online, "a player who has quit is asked");
    }
}
