package dev.tessera.engine.server;

/** One cell of one world. */
public record BlockPos(GameWorld world, int x, int y, int z) {
    /** {@link GameWorld#owns} for this cell. */
    public boolean isOwned() {
        return world.owns(x, y, z);
    }

    /** {@link GameWorld#state} for this cell, as it is now. */
    public String state() {
        return world.state(x, y, z);
    }

    @Override
    public String toString() {
        return world.name() + " " + x + " " + y + " " + z;
    }
}
