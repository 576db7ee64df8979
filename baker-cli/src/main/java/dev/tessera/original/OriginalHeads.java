package dev.tessera.original;

import java.util.List;
import java.util.Map;

/**
 * What both of the original's formats hold.
 *
 * @param textures the texture hash for each of the original's own skin keys
 */
record OriginalHeads(int grid, List<Block> blocks, Map<String, String> textures) {
    /** One picture of a block, and the turn of each state that has one. */
    record Block(String id, List<Chunk> chunks, Map<String, Turn> turns) {}

    record Chunk(int x, int y, int z, String skinKey) {}

    /** In degrees, copied from the blockstate file. */
    record Turn(int x, int y) {}
}
