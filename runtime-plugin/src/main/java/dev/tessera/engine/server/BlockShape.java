package dev.tessera.engine.server;

import dev.tessera.geometry.Box;
import java.util.List;

/**
 * The form of a block state.
 *
 * @param collision what a player bumps into, around the cell's centre
 * @param opaque whether it is a cube that nobody sees through
 * @param outline holds the collision boxes; the whole cell if there are none
 */
public record BlockShape(List<Box> collision, boolean opaque, boolean isCube, Box outline) {
    public static final BlockShape EMPTY = new BlockShape(List.of(), false);
    public static final BlockShape SOLID = new BlockShape(List.of(Box.BLOCK), true);

    public BlockShape {
        collision = List.copyOf(collision);
    }

    public BlockShape(List<Box> collision, boolean opaque) {
        this(
                collision,
                opaque,
                collision.equals(List.of(Box.BLOCK)),
                collision.stream().reduce(Box::union).orElse(Box.BLOCK));
    }
}
