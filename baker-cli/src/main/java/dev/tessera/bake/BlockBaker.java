package dev.tessera.bake;

import dev.tessera.chunk.Head;
import dev.tessera.chunk.Shell;
import dev.tessera.chunk.Slicer;
import dev.tessera.face.Drawing;
import dev.tessera.face.DrawnBlock;
import dev.tessera.face.DrawnState;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Shape;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import dev.tessera.packing.Parts;
import dev.tessera.skin.SkinImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Bakes one block at one grid size, from nothing but its own pixels.
 *
 * <p>Its untinted states are packed first, then the chunks of tinted states that no tint touches, and then each tint
 * apart from the others. So adding or dropping a tint leaves every other skin as it was.
 */
public final class BlockBaker {
    /** Bounds the memory for one block; a 512× pack at grid 16 stays far below it. */
    static final int MAX_DISTINCT_CHUNKS = 100_000;

    private static final Tint BLACK = new Tint(0);

    private final Shell shell;
    private final List<Tint> tints;
    private final Slicer slicer;
    private final Shapes shapes = new Shapes();
    private final IdentityHashMap<Drawing, Variant> variants = new IdentityHashMap<>();
    private final Set<Head> untouchedByTint = new HashSet<>();
    private final Map<Optional<Tint>, Set<Head>> chunksByTint = new HashMap<>();
    private final Map<Head, Integer> skinIndices = new LinkedHashMap<>();

    private BlockBaker(Shell shell, List<Tint> tints) {
        this.shell = shell;
        this.tints = tints.stream().distinct().sorted().toList();
        this.slicer = new Slicer(shell);
    }

    /**
     * Empty if the block has too many different chunks to bake.
     *
     * @param tints what to bake tinted states with; not empty if there are any
     */
    public static Optional<BlockBake> bake(DrawnBlock block, List<Tint> tints, Shell shell) {
        return new BlockBaker(shell, tints).bake(block);
    }

    private Optional<BlockBake> bake(DrawnBlock block) {
        List<BakedState> states = new ArrayList<>();
        for (DrawnState state : block.states()) {
            List<Variant> baked = new ArrayList<>();
            for (Drawing drawing : state.variants()) {
                baked.add(variants.computeIfAbsent(drawing, this::slice));
                if (chunksByTint.values().stream().mapToInt(Set::size).sum() > MAX_DISTINCT_CHUNKS) {
                    return Optional.empty();
                }
            }
            states.add(new BakedState(state.key(), state.weights(), baked));
        }
        List<Shape> packed = pack();
        if (skinIndices.size() > Shape.MAX_SKINS) {
            return Optional.empty();
        }
        List<Head> heads = List.copyOf(skinIndices.keySet());
        List<SkinImage> images =
                heads.stream().map(head -> SkinImage.paint(head.cube())).toList();
        boolean tinted = variants.values().stream().anyMatch(Variant::tinted);
        BakedBlock baked = new BakedBlock(
                block.id(),
                shell.grid(),
                block.multipart(),
                tinted ? block.tintSource() : TintSource.NONE,
                images.stream().map(SkinImage::hash).toList(),
                packed,
                states);
        return Optional.of(new BlockBake(baked, heads, images));
    }

    private Variant slice(Drawing drawing) {
        if (!drawing.tinted()) {
            return new Variant(List.of(look(drawing, Optional.empty())));
        }
        List<Head> lightest = slicer.slice(drawing.draw(Drawing.WHITE)).chunks();
        List<Head> darkest = slicer.slice(drawing.draw(BLACK)).chunks();
        for (int i = 0; i < lightest.size(); i++) {
            if (lightest.get(i).equals(darkest.get(i))) {
                untouchedByTint.add(lightest.get(i));
            }
        }
        return new Variant(
                tints.stream().map(tint -> look(drawing, Optional.of(tint))).toList());
    }

    private Look look(Drawing drawing, Optional<Tint> tint) {
        int known = shapes.entries().size();
        Look look = shapes.add(slicer.slice(drawing.draw(tint.orElse(Drawing.WHITE))), tint.orElse(null));
        if (look.shape() == known) {
            chunksByTint
                    .computeIfAbsent(tint, unused -> new HashSet<>())
                    .addAll(shapes.entries().get(known).picture().chunks());
        }
        return look;
    }

    private List<Shape> pack() {
        SkinPools common = SkinPools.EMPTY
                .plus(chunksByTint.getOrDefault(Optional.empty(), Set.of()))
                .plus(untouchedByTint);
        Map<Optional<Tint>, Map<Head, Parts.Use>> uses = new HashMap<>();
        chunksByTint.forEach(
                (tint, chunks) -> uses.put(tint, common.plus(chunks).uses(chunks)));
        List<Shape> packed = new ArrayList<>();
        for (Shapes.Entry entry : shapes.entries()) {
            packed.add(shape(
                    entry.picture().chunks(), Objects.requireNonNull(uses.get(Optional.ofNullable(entry.tint())))));
        }
        return packed;
    }

    private Shape shape(List<Head> shown, Map<Head, Parts.Use> uses) {
        List<Shape.Chunk> chunks = new ArrayList<>(shown.size());
        for (int i = 0; i < shown.size(); i++) {
            Shell.Cell cell = shell.cells().get(i);
            Parts.Use use = Objects.requireNonNull(uses.get(shown.get(i)));
            int skin = skinIndices.computeIfAbsent(use.head(), unused -> skinIndices.size());
            // An index past the limit only has to survive until the block is refused.
            chunks.add(new Shape.Chunk(cell.x(), cell.y(), cell.z(), skin % Shape.MAX_SKINS, use.rotation()));
        }
        return Shape.of(chunks);
    }
}
