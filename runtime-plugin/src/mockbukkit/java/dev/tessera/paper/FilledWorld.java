package dev.tessera.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.util.BoundingBox;
import org.bukkit.util.VoxelShape;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.block.BlockMock;
import org.mockbukkit.mockbukkit.block.data.BlockDataMock;
import org.mockbukkit.mockbukkit.entity.ItemDisplayMock;
import org.mockbukkit.mockbukkit.world.Coordinate;
import org.mockbukkit.mockbukkit.world.WorldMock;

/** An empty world with break speeds, collision shapes and displays that can be hidden, which MockBukkit lacks. */
final class FilledWorld extends WorldMock {
    private final ServerMock server;
    private final Map<Coordinate, BlockMock> blocks = new HashMap<>();

    FilledWorld(ServerMock server) {
        this.server = server;
    }

    @Override
    public BlockMock getBlockAt(Coordinate at) {
        return blocks.computeIfAbsent(at, key -> new BlockMock(Material.AIR, new Location(this, at.x, at.y, at.z)) {
            @Override
            public float getBreakSpeed(Player player) {
                return 1.001f / FakeWorld.TICKS_TO_MINE;
            }

            @Override
            public VoxelShape getCollisionShape() {
                return new VoxelShape() {
                    @Override
                    public List<BoundingBox> getBoundingBoxes() {
                        return List.of(new BoundingBox(0, 0, 0, 1, 1, 1));
                    }

                    @Override
                    public boolean overlaps(BoundingBox other) {
                        return getBoundingBoxes().get(0).overlaps(other);
                    }
                };
            }
        });
    }

    @Override
    public BlockData getBlockData(int x, int y, int z) {
        return new BlockDataMock(getType(x, y, z)) {
            @Override
            public boolean isOccluding() {
                return !getMaterial().isAir();
            }
        };
    }

    @Override
    public <T extends Entity> T spawn(Location at, Class<T> type, Consumer<? super T> beforeSpawning) {
        ItemDisplayMock display = new ItemDisplayMock(server, UUID.randomUUID()) {
            private boolean visible = true;

            @Override
            public void setVisibleByDefault(boolean visibleByDefault) {
                visible = visibleByDefault;
            }

            @Override
            public boolean isVisibleByDefault() {
                return visible;
            }
        };
        display.setLocation(at);
        beforeSpawning.accept(type.cast(display));
        server.registerEntity(display);
        return type.cast(display);
    }
}
