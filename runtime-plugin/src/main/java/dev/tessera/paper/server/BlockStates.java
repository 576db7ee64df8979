package dev.tessera.paper.server;

import dev.tessera.engine.block.Barriers;
import dev.tessera.engine.server.BlockShape;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Location;
import org.bukkit.Server;
import org.bukkit.Sound;
import org.bukkit.SoundGroup;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;
import org.jspecify.annotations.Nullable;

/** Remembers what is slow to ask about a block state. The game's number of states bounds the memory. */
final class BlockStates {
    /** Soul sand and mud look like full cubes, but one sinks into them by an eighth. */
    private static final double LEAST_OPAQUE_VOLUME = 0.875;

    /** @param sound null if it is the barrier's own, which the client goes on playing */
    record Hit(@Nullable Sound sound, float volume, float pitch, BlockData chips) {}

    private final Server server;
    private final Map<BlockData, String> texts = new ConcurrentHashMap<>();
    private final Map<String, BlockData> parsed = new ConcurrentHashMap<>();
    private final Map<String, BlockShape> shapes = new ConcurrentHashMap<>();
    private final Map<String, Hit> hits = new ConcurrentHashMap<>();

    BlockStates(Server server) {
        this.server = server;
    }

    String text(BlockData state) {
        String known = texts.get(state);
        return known != null ? known : texts.computeIfAbsent(state, BlockData::getAsString);
    }

    /** Shared, so it must not be changed or handed to another plugin. */
    BlockData data(String state) {
        BlockData known = parsed.get(state);
        return known != null ? known : parsed.computeIfAbsent(state, server::createBlockData);
    }

    /** As it is where it is first asked for. Only bamboo and the like shift a little from place to place. */
    BlockShape shape(String state, World world, int x, int y, int z) {
        BlockShape known = shapes.get(state);
        if (known == null) {
            known = shapeOf(data(state), world.getBlockAt(x, y, z).getLocation());
            shapes.put(state, known);
        }
        return known;
    }

    Hit hit(String state) {
        Hit known = hits.get(state);
        return known != null ? known : hits.computeIfAbsent(state, this::hitOf);
    }

    /** At the volume and pitch that a client gives a hit. */
    private Hit hitOf(String state) {
        SoundGroup sounds = data(state).getSoundGroup();
        boolean heard =
                sounds.getHitSound().equals(data(Barriers.DRY).getSoundGroup().getHitSound());
        return new Hit(
                heard ? null : sounds.getHitSound(), (sounds.getVolume() + 1) / 8, sounds.getPitch() / 2, data(state));
    }

    private static BlockShape shapeOf(BlockData state, Location at) {
        List<Box> boxes = state.getCollisionShape(at).getBoundingBoxes().stream()
                .map(box -> Hitboxes.box(box).moved(Vec.all(-0.5)))
                .toList();
        Vec size = boxes.size() == 1 ? boxes.get(0).size() : Vec.CENTRE;
        // Occluding says only that the block is not see-through: slabs and stairs pass too.
        return new BlockShape(boxes, state.isOccluding() && size.x() * size.y() * size.z() >= LEAST_OPAQUE_VOLUME);
    }
}
