package dev.tessera.e2e.server;

import dev.tessera.engine.server.BlockShape;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Ticker;
import dev.tessera.geometry.Box;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.instance.Instance;
import net.minestom.server.instance.block.Block;
import net.minestom.server.network.packet.server.play.BlockChangePacket;

/** A bedrock floor under an open sky, on which players stand in rows, four blocks apart. */
final class MinestomWorld implements GameWorld {
    private static final int FLOOR = 64;
    private static final int ROW = 10;
    private static final int SPACING = 4;
    private static final Map<String, Block> BLOCKS =
            Block.values().stream().collect(Collectors.toMap(Block::name, block -> block));

    private final Instance instance = MinecraftServer.getInstanceManager().createInstanceContainer();
    private final Collection<MinestomPlayer> players;
    private final List<Ticker> tickers = new ArrayList<>();
    private final AtomicInteger stations = new AtomicInteger();

    MinestomWorld(Collection<MinestomPlayer> players) {
        this.players = players;
        instance.setGenerator(unit -> unit.modifier().fillHeight(FLOOR - 1, FLOOR, Block.BEDROCK));
    }

    Instance instance() {
        return instance;
    }

    Pos nextStation() {
        int station = stations.getAndIncrement();
        int x = station % ROW * SPACING;
        int z = station / ROW * SPACING;
        return new Pos(x + 0.5, FLOOR, z + 0.5);
    }

    /** From text such as {@code minecraft:oak_log[axis=x]}. */
    static Block parse(String state) {
        String[] words = state.replace("]", "").split("[\\[,=]", -1);
        Block block = Objects.requireNonNull(BLOCKS.get(words[0]), state);
        for (int i = 1; i < words.length; i += 2) {
            block = block.withProperty(words[i], words[i + 1]);
        }
        return block;
    }

    void place(int x, int y, int z, String state) {
        instance.setBlock(x, y, z, parse(state));
    }

    void tick() {
        for (Ticker ticker : List.copyOf(tickers)) {
            if (!ticker.tick()) {
                tickers.remove(ticker);
            }
        }
    }

    void repeat(Ticker ticker) {
        tickers.add(ticker);
    }

    @Override
    public void repeat(int x, int y, int z, Ticker ticker) {
        repeat(ticker);
    }

    @Override
    public String name() {
        return "world";
    }

    @Override
    public boolean isOnThisThread(int x, int z) {
        return true;
    }

    @Override
    public boolean owns(int x, int y, int z) {
        return instance.isChunkLoaded(x >> 4, z >> 4);
    }

    @Override
    public String state(int x, int y, int z) {
        Block block = instance.getBlock(x, y, z);
        return block.properties().isEmpty()
                ? block.name()
                : block.properties().entrySet().stream()
                        .map(property -> property.getKey() + "=" + property.getValue())
                        .sorted()
                        .collect(Collectors.joining(",", block.name() + "[", "]"));
    }

    @Override
    public String biome(int x, int y, int z) {
        return "minecraft:plains";
    }

    @Override
    public int blockLight(int x, int y, int z) {
        return 0;
    }

    @Override
    public int skyLight(int x, int y, int z) {
        return occludes(x, y, z) ? 0 : 15;
    }

    @Override
    public boolean occludes(int x, int y, int z) {
        return shape(state(x, y, z), x, y, z).opaque();
    }

    @Override
    public BlockShape shape(String state, int x, int y, int z) {
        // The tests place only full cubes.
        Block block = parse(state);
        return block.isSolid() ? new BlockShape(List.of(Box.BLOCK), !block.compare(Block.GLASS)) : BlockShape.EMPTY;
    }

    @Override
    public List<? extends GamePlayer> playersNear(int x, int y, int z, double radius) {
        return List.copyOf(players);
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        ((MinestomPlayer) viewer).send(new BlockChangePacket(new Vec(x, y, z), parse(state)));
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        ((MinestomPlayer) viewer).send(new BlockChangePacket(new Vec(x, y, z), instance.getBlock(x, y, z)));
    }
}
