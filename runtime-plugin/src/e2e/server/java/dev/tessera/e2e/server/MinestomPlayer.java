package dev.tessera.e2e.server;

import dev.tessera.engine.Engine;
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
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import net.minestom.server.coordinate.Point;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.block.BlockFace;
import net.minestom.server.network.packet.server.ServerPacket;
import net.minestom.server.utils.block.BlockBreakCalculation;
import org.jspecify.annotations.Nullable;

/** A survival player whom nothing hides, exempts or forbids anything. */
final class MinestomPlayer implements GamePlayer {
    private static final double REACH = 4.5;
    private static final double PACE = 0.35;

    private final Player player;
    private final MinestomWorld world;
    private final PacketSink sink;
    private ClientKind client = ClientKind.PLAIN;
    private boolean online = true;
    private @Nullable Cracks dig;

    MinestomPlayer(Player player, MinestomWorld world) {
        this.player = player;
        this.world = world;
        sink = new ConnectionSink(player.getPlayerConnection());
    }

    PacketSink sink() {
        return sink;
    }

    void send(ServerPacket packet) {
        player.sendPacket(packet);
    }

    void loadedPack() {
        client = ClientKind.WITH_PACK;
    }

    void quit() {
        online = false;
    }

    void startDig(BlockPos block, Engine engine) {
        stopDig();
        dig = new Cracks(this, block, engine);
        dig.tick();
        repeat(1, dig);
    }

    void stopDig() {
        if (dig != null) {
            dig.stop();
        }
    }

    @Override
    public UUID id() {
        return player.getUuid();
    }

    @Override
    public String name() {
        return player.getUsername();
    }

    @Override
    public GameWorld world() {
        return world;
    }

    @Override
    public boolean isOwned() {
        return online;
    }

    @Override
    public void repeat(int period, Ticker ticker) {
        AtomicInteger ticks = new AtomicInteger();
        world.repeat(() -> online && (ticks.incrementAndGet() % period != 0 || ticker.tick()));
    }

    @Override
    public ClientKind client() {
        return client;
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
        Pos feet = player.getPosition();
        into.set(feet.x(), feet.y() + player.getEyeHeight(), feet.z(), feet.yaw(), feet.pitch());
    }

    @Override
    public Hitbox hitbox() {
        Pos feet = player.getPosition();
        Vec size = new Vec(0.6, 1.8, 0.6);
        return new Hitbox(Box.around(new Vec(feet.x(), feet.y() + size.y() / 2, feet.z()), size), PACE, 0);
    }

    @Override
    public boolean isOnGround() {
        return player.isOnGround();
    }

    @Override
    public double reach() {
        return REACH;
    }

    @Override
    public @Nullable BlockPos target() {
        Point hit = player.getTargetBlockPosition((int) REACH);
        return hit == null ? null : new BlockPos(world, hit.blockX(), hit.blockY(), hit.blockZ());
    }

    @Override
    public float breakSpeed(BlockPos block) {
        int ticks = BlockBreakCalculation.breakTicks(world.instance().getBlock(point(block)), player);
        return ticks == BlockBreakCalculation.UNBREAKABLE ? 0 : 1f / Math.max(1, ticks);
    }

    @Override
    public boolean mayMine(BlockPos block) {
        return true;
    }

    @Override
    public boolean breakBlock(BlockPos block) {
        return world.instance().breakBlock(player, point(block), BlockFace.TOP);
    }

    @Override
    public void playHit(BlockPos block, String state, Vec point) {
        // Sounds and particles are the server's own packets, which the suite for real servers looks at.
    }

    private static Point point(BlockPos block) {
        return new Pos(block.x(), block.y(), block.z());
    }
}
