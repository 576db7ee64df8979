package dev.tessera.paper.server;

import dev.tessera.command.Permissions;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.server.Hitbox;
import dev.tessera.engine.server.Ticker;
import dev.tessera.geometry.Vec;
import dev.tessera.paper.client.Client;
import java.util.Arrays;
import java.util.UUID;
import org.bukkit.Effect;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.Particle;
import org.bukkit.Sound;
import org.bukkit.SoundCategory;
import org.bukkit.attribute.Attribute;
import org.bukkit.attribute.AttributeInstance;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.util.RayTraceResult;
import org.jspecify.annotations.Nullable;

public final class PaperPlayer implements GamePlayer {
    private static final double DEFAULT_REACH = 4.5;
    // A client sheds one chip a tick, and a hit is sent every fourth.
    private static final int CHIPS = 4;
    private static final double CHIP_SPREAD = 0.12;

    /** A block's break sound and particles. Paper 26.2 renames it and will drop the old name. */
    private static final Effect BREAK_EFFECT = Effect.valueOf(
            Arrays.stream(Effect.values()).anyMatch(effect -> effect.name().equals("DESTROY_BLOCK"))
                    ? "DESTROY_BLOCK"
                    : "STEP_SOUND");

    private final PaperServer server;
    private final Player player;
    private final UUID id;
    private final Client client;
    private volatile boolean online = true;
    // Slow to look up, and asked for at each break. Only the player's thread uses it.
    private @Nullable AttributeInstance range;

    PaperPlayer(PaperServer server, Player player, Client client) {
        this.server = server;
        this.player = player;
        this.id = player.getUniqueId();
        this.client = client;
    }

    public static Player bukkit(GamePlayer player) {
        return ((PaperPlayer) player).player;
    }

    public Client connection() {
        return client;
    }

    /** Runs the work on this player's thread: at once if that is the caller's, and never if they quit first. */
    public void run(Runnable work) {
        if (isOwned()) {
            work.run();
        } else {
            repeat(1, () -> {
                work.run();
                return false;
            });
        }
    }

    /** A server may give a player who respawns a new entity, with new attributes. */
    public void forgetAttributes() {
        range = null;
    }

    void goOffline() {
        online = false;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String name() {
        return player.getName();
    }

    @Override
    public GameWorld world() {
        return server.world(player.getWorld());
    }

    @Override
    public boolean isOwned() {
        return online && server.bukkit.isOwnedByCurrentRegion(player);
    }

    @Override
    public void repeat(int period, Ticker ticker) {
        server.schedulers.repeat(player, period, () -> online && ticker.tick());
    }

    @Override
    public ClientKind client() {
        return client.kind();
    }

    @Override
    public boolean bypasses() {
        return player.hasPermission(Permissions.BYPASS);
    }

    @Override
    public boolean canSee(GamePlayer other) {
        return player.canSee(bukkit(other));
    }

    @Override
    public void gaze(Gaze into) {
        into.set(
                player.getX(),
                player.getY() + player.getEyeHeight(),
                player.getZ(),
                player.getYaw(),
                player.getPitch());
    }

    @Override
    public Hitbox hitbox() {
        return Hitboxes.of(player);
    }

    @Override
    public boolean isOnGround() {
        // Player's own is deprecated because the client reports it, but that is just what the game mines by.
        return ((Entity) player).isOnGround();
    }

    @Override
    public double reach() {
        if (range == null) {
            range = player.getAttribute(Attribute.BLOCK_INTERACTION_RANGE);
        }
        return range == null ? DEFAULT_REACH : range.getValue();
    }

    @Override
    public @Nullable BlockPos target() {
        RayTraceResult hit = player.rayTraceBlocks(reach());
        Block block = hit == null ? null : hit.getHitBlock();
        return block == null ? null : server.position(block);
    }

    @Override
    public float breakSpeed(BlockPos block) {
        return player.getGameMode() == GameMode.CREATIVE
                ? 1
                : PaperWorld.block(block).getBreakSpeed(player);
    }

    @Override
    public boolean mayMine(BlockPos block) {
        return server.rules.allow(player, PaperWorld.block(block));
    }

    @Override
    public boolean breakBlock(BlockPos at) {
        Block block = PaperWorld.block(at);
        BlockData state = block.getBlockData();
        // A plugin that hands out drops of its own cancels the break and then removes the block itself.
        boolean broke = player.breakBlock(block) || !block.getBlockData().equals(state);
        if (broke) {
            player.playEffect(block.getLocation(), BREAK_EFFECT, state);
        }
        return broke;
    }

    @Override
    public void playHit(BlockPos block, String state, Vec point) {
        BlockStates.Hit hit = server.states.hit(state);
        Sound sound = hit.sound();
        if (sound != null) {
            Location centre = PaperWorld.block(block).getLocation().toCenterLocation();
            player.playSound(centre, sound, SoundCategory.BLOCKS, hit.volume(), hit.pitch());
        }
        player.spawnParticle(
                Particle.BLOCK,
                point.x(),
                point.y(),
                point.z(),
                CHIPS,
                CHIP_SPREAD,
                CHIP_SPREAD,
                CHIP_SPREAD,
                hit.chips());
    }
}
