package dev.tessera.engine.server;

/** One cell of one world. */
public record BlockPos(GameWorld world, int x, int y, int z) {
    @Override
    public String toString() {
        return world.name() + " " + x + " " + y + " " + z;
    }
}
