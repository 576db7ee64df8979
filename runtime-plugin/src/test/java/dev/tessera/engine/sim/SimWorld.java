package dev.tessera.engine.sim;

import static dev.tessera.engine.Blocks.AIR;
import static dev.tessera.engine.sim.Rules.require;

import dev.tessera.engine.Blocks;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.BlockShape;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Ticker;
import java.util.Arrays;
import java.util.List;

/** A floor at y = 0, a row of blocks to mine along y = 1 and z = 3, and a wall at z = -3. */
final class SimWorld implements GameWorld {
    static final int ROW = 6;
    static final int WALL_Z = -3;

    final String[] row = new String[ROW];
    /** The upper halves of doors. */
    final String[] above = new String[ROW];

    /** What each cell held before it was emptied. A client goes on mining that until it hears. */
    final String[] lastSolid = new String[ROW];

    final int[] replacedAt = new int[ROW];
    boolean loaded = true;
    String biome = Blocks.PLAINS;

    private final SimServer server;
    private final String name;
    private final boolean[] changed = new boolean[ROW];

    SimWorld(SimServer server, String name) {
        this.server = server;
        this.name = name;
        Arrays.fill(row, AIR);
        Arrays.fill(above, AIR);
        Arrays.fill(replacedAt, -100);
        Arrays.fill(lastSolid, AIR);
    }

    BlockPos pos(int cell) {
        return new BlockPos(this, cell, 1, 3);
    }

    void set(int cell, String state) {
        above[cell] = state.contains("half=lower") ? state.replace("half=lower", "half=upper") : AIR;
        row[cell] = state;
        lastSolid[cell] = state.equals(AIR) ? lastSolid[cell] : state;
        changed[cell] = true;
    }

    /** What Anti-Xray does after any dig action. */
    void resendAround(int cell) {
        for (int near = Math.max(0, cell - 2); server.antiXray && near <= Math.min(ROW - 1, cell + 2); near++) {
            changed[near] |= near != cell;
        }
    }

    void broadcast() {
        for (int cell = 0; cell < ROW; cell++) {
            for (int i = 0; changed[cell] && i < server.players.size(); i++) {
                SimPlayer player = server.players.get(i);
                if (player.isIn(this)) {
                    player.screen.resend(cell);
                }
            }
            changed[cell] = false;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean owns(int x, int y, int z) {
        server.mayFail();
        return loaded;
    }

    @Override
    public boolean isOnThisThread(int x, int z) {
        return true;
    }

    @Override
    public void repeat(int x, int y, int z, Ticker ticker) {
        server.mayFail();
        server.tasks.add(ticker);
    }

    @Override
    public String state(int x, int y, int z) {
        touch();
        if (y == 1 && z == 3 && x >= 0 && x < ROW) {
            return row[x];
        }
        if (y == 2 && z == 3 && x >= 0 && x < ROW) {
            return above[x];
        }
        return y <= 0 || z == WALL_Z ? Blocks.BEDROCK : AIR;
    }

    @Override
    public String biome(int x, int y, int z) {
        touch();
        return biome;
    }

    /** It differs on each side of a block, so that a test can tell which was read. */
    @Override
    public int blockLight(int x, int y, int z) {
        return occludes(x, y, z) ? 0 : Math.floorMod(z, 16);
    }

    @Override
    public int skyLight(int x, int y, int z) {
        return occludes(x, y, z) ? 0 : Math.min(15, 10 + y);
    }

    @Override
    public boolean occludes(int x, int y, int z) {
        return Blocks.shape(state(x, y, z)).opaque();
    }

    @Override
    public BlockShape shape(String state, int x, int y, int z) {
        touch();
        return Blocks.shape(state);
    }

    @Override
    public List<? extends GamePlayer> playersNear(int x, int y, int z, double radius) {
        touch();
        return server.players;
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        touch();
        if (y == 2) {
            sendAbove(viewer, x, above[x]);
        } else {
            addressee(viewer, y, z).screen.sendTruth(x);
        }
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        if (y == 2) {
            sendAbove(viewer, x, state);
        } else if (state.equals(row[x])) {
            addressee(viewer, y, z).screen.sendTruth(x);
        } else {
            touch();
            require(state.startsWith("minecraft:barrier"), "a false block is left in place of a barrier");
            require(state.contains("=true") == row[x].contains("waterlogged=true"), "a barrier changes the water");
            require(!server.carriers.contains(row[x]), "another plugin's block is hidden");
            addressee(viewer, y, z).screen.sendBarrier(x);
        }
    }

    private void sendAbove(GamePlayer viewer, int x, String state) {
        ((SimPlayer) viewer).screen.above[x] = state.equals(above[x]) ? null : state;
    }

    private SimPlayer addressee(GamePlayer viewer, int y, int z) {
        SimPlayer player = (SimPlayer) viewer;
        require(y == 1 && z == 3, "a block is sent that nobody mines");
        require(player.isIn(this), "a block is sent to a player in another world");
        return player;
    }

    private void touch() {
        server.mayFail();
        require(loaded, "an unloaded chunk is read");
    }
}
