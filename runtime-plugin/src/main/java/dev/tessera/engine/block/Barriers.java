package dev.tessera.engine.block;

import dev.tessera.engine.server.BlockShape;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.server.Hitbox;
import dev.tessera.engine.sight.Aim;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A client moves its own player, by the blocks that it sees. So a barrier, which is a plain cube, may stand in for any
 * other block only while that player cannot reach it.
 */
public final class Barriers {

    public static final String DRY = "minecraft:barrier[waterlogged=false]";
    public static final String WET = "minecraft:barrier[waterlogged=true]";

    // Cubes that a player slides on, bounces off, sticks to or sinks into. Powder snow is a cube to leather boots.
    private static final Set<String> ODD_UNDERFOOT = Set.of(
            "minecraft:ice",
            "minecraft:packed_ice",
            "minecraft:blue_ice",
            "minecraft:frosted_ice",
            "minecraft:slime_block",
            "minecraft:honey_block",
            "minecraft:soul_sand",
            "minecraft:soul_soil",
            "minecraft:mud",
            "minecraft:powder_snow");
    // A position is up to a tick old when it is read, and the answer waits for the client's next tick.
    private static final int REACTION_TICKS = 2;
    // The server's ping is an average that starts at 0 and takes minutes to settle, so a moving player gets more room.
    private static final int UNSEEN_PING_TICKS = 5;
    private static final int TICK_MILLIS = 50;
    private static final double JUMP_SPEED = 0.42;
    private static final double JUMP_HEIGHT = 1.3;
    private static final double GRAVITY = 0.08;

    private Barriers() {}

    public static String inPlaceOf(String state) {
        return StateText.holdsWater(state) ? WET : DRY;
    }

    /** The room, in the world's coordinates, in which a player would feel the swap. Null if nobody ever could. */
    public static @Nullable Box feltIn(Target target) {
        Box felt = null;
        for (Cell cell : target.cells()) {
            BlockShape shape = cell.shape();
            if (target.otherHalf() != null || !shape.isCube() || isOdd(StateText.blockId(cell.state()))) {
                // A fence stands half a block above its cell.
                Box box = shape.outline().union(Box.BLOCK).moved(cell.pos().centre());
                felt = felt == null ? box : felt.union(box);
            }
        }
        return felt;
    }

    /**
     * Whether the real block would be back on the player's screen before they could touch this room.
     *
     * @param velocity how far they moved in the last tick, which also shows a push, a fall or a boat on ice
     */
    public static boolean isClear(Box room, Hitbox hitbox, Vec velocity) {
        int ticks = REACTION_TICKS + Math.max(0, hitbox.pingMillis() + TICK_MILLIS / 2) / TICK_MILLIS;
        double speed = Math.hypot(velocity.x(), velocity.z());
        double sideways = ticks * Math.max(hitbox.pace(), speed) + UNSEEN_PING_TICKS * speed;
        double up = Math.max(sideways, Math.max(ticks * velocity.y(), Math.min(JUMP_HEIGHT, ticks * JUMP_SPEED)));
        double down = Math.max(sideways, ticks * Math.max(0, -velocity.y()) + GRAVITY * ticks * (ticks + 1) / 2);
        Box reach = new Box(
                hitbox.box().min().minus(new Vec(sideways, down, sideways)),
                hitbox.box().max().plus(new Vec(sideways, up, sideways)));
        return !reach.intersects(room);
    }

    /**
     * Whether a barrier could catch this player's crosshair where the real block would let it pass, and so start a dig
     * that they did not mean. The miner's aim at the block itself is watched by their dig.
     */
    public static boolean mayCatchAim(Target target, GamePlayer player, boolean mining) {
        Target other = target.otherHalf();
        if (other == null && (mining || target.cell().shape().isCube())) {
            return false;
        }
        Gaze eyes = Gaze.of(player);
        if (mining && other != null) {
            return Aim.isOn(eyes, other.pos(), 0)
                    && Aim.distanceSquared(eyes, other.pos()) <= Aim.distanceSquared(eyes, target.pos());
        }
        return target.cells().stream().anyMatch(cell -> Aim.isWithin(eyes, cell.pos(), player.reach() + 1));
    }

    /** A client pushes its player out of a barrier, but not out of the leaves or the glass that they are stuck in. */
    public static boolean wouldPush(Target target, GamePlayer player) {
        return !target.cell().shape().opaque()
                && player.hitbox()
                        .box()
                        .intersects(Box.BLOCK.grown(-1e-3).moved(target.pos().centre()));
    }

    private static boolean isOdd(String id) {
        // A shulker box grows as it opens.
        return ODD_UNDERFOOT.contains(id) || id.endsWith("shulker_box");
    }
}
