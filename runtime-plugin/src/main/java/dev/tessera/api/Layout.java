package dev.tessera.api;

import java.util.List;
import org.bukkit.util.Transformation;

/**
 * The item displays that draw one block.
 *
 * @param gridSize the number of cells along an edge
 */
public record Layout(int gridSize, List<Cube> cubes) {
    public Layout {
        cubes = List.copyOf(cubes);
    }

    /**
     * One display, in the cell counted from the block's lowest corner.
     *
     * @param texture the skin's hash on Mojang's texture host
     * @param hosted whether the skin has been uploaded, so that a player head can wear it
     * @param itemModel the key of the skin's item model in Tessera's resource pack
     * @param transformation for a display at the block's centre with yaw and pitch 0
     */
    public record Cube(
            int x, int y, int z, String texture, boolean hosted, String itemModel, Transformation transformation) {}
}
