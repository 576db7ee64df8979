package dev.tessera.model;

import dev.tessera.face.Skip;
import dev.tessera.geometry.Direction;
import java.util.ArrayList;
import java.util.List;

/** Puts the models of one block's variants together into cubes, doing shared work once. */
final class BlockCubes {
    private static final int MAX_QUADS = 100_000;
    private static final int MAX_LAYERS = 2_000_000;

    private final Assets assets;
    private final BlockLayers blockLayers;
    private final String origin;
    private final Memo<String, PlacedModel> placed = new Memo<>();
    private final Memo<PlacedModel, List<List<Layer>>> layers = new Memo<>();
    private final Memo<List<Layer>, Face> faces = new Memo<>();
    private int quadCount;
    private int layerCount;

    /** @param origin the pack and path of the blockstate file */
    BlockCubes(Assets assets, BlockLayers blockLayers, String origin) {
        this.assets = assets;
        this.blockLayers = blockLayers;
        this.origin = origin;
    }

    /** @throws Unbakeable unless these models close the cell with opaque faces */
    CubeDrawing cube(List<Placement> placements) {
        List<PlacedModel> models = new ArrayList<>();
        for (Placement placement : placements) {
            models.add(placed.get(placement.look(), look -> place(placement)));
        }
        requireArea(models);
        List<Face> cube = new ArrayList<>();
        boolean seeThrough = false;
        for (Direction direction : Direction.ALL) {
            List<Layer> drawn = new ArrayList<>();
            for (PlacedModel model : models) {
                StateParts.requireAtMost(layerCount, MAX_LAYERS, "quads in all its states together");
                List<Layer> more = layers.get(model, blockLayers::layers).get(direction.ordinal());
                layerCount += more.size();
                drawn.addAll(more);
            }
            Face face = faces.get(drawn, Face::new);
            if (face.cover() == Face.Cover.OPEN) {
                throw open();
            }
            seeThrough |= face.cover() == Face.Cover.SEE_THROUGH;
            cube.add(face);
        }
        if (seeThrough) {
            throw new Unbakeable(Skip.Reason.SEE_THROUGH, "It can be seen through, and a head is always opaque.");
        }
        return new CubeDrawing(cube, assets.painted());
    }

    private PlacedModel place(Placement placement) {
        StateParts.requireAtMost(quadCount, MAX_QUADS, "quads in its models");
        Lineage lineage = assets.models().lineage(placement.model(), origin);
        PlacedModel model = new PlacedModel(lineage, placement, assets.client());
        quadCount += model.keptQuads();
        return model;
    }

    private static void requireArea(List<PlacedModel> models) {
        for (Direction direction : Direction.ALL) {
            double area = 0;
            boolean empty = true;
            for (PlacedModel model : models) {
                area += model.area(direction);
                empty &= model.isEmpty();
            }
            if (empty) {
                throw new Unbakeable(
                        Skip.Reason.NOT_FULL_CUBE, "It has no elements: it is invisible, or the game's code draws it.");
            } else if (area < 256 - 1e-3) {
                throw open();
            }
        }
    }

    private static Unbakeable open() {
        return new Unbakeable(Skip.Reason.NOT_FULL_CUBE, "Its model does not fill the block.");
    }
}
