package dev.tessera.cli;

import com.google.gson.stream.JsonWriter;
import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Quaternion;
import dev.tessera.io.InputException;
import dev.tessera.io.Spelling;
import dev.tessera.lattice.BlockState;
import dev.tessera.lattice.Lattice;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Manifest;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "layout",
        header = "Print what the plugin would spawn: one JSON line for each state, random variant and tint.",
        footerHeading = "%nExamples:%n",
        footer = {"  tessera layout out/heads.json oak_log", "  tessera layout out --grid 8 'furnace[lit=true]'"})
final class LayoutCommand implements Callable<Integer> {
    private static final int DEFAULT_GRID = 4;

    private final Host host;

    @Parameters(index = "0", paramLabel = "HEADS_JSON", description = "A manifest, or the folder that holds it.")
    private Path file;

    @Parameters(index = "1..*", paramLabel = "BLOCK", description = "Block ids or states. Default: every block.")
    private List<String> blocks = new ArrayList<>();

    @Option(
            names = "--grid",
            paramLabel = "N",
            description = "The grid size. Default: 4, or the smallest in the manifest if it has no 4.")
    private @Nullable Integer grid;

    LayoutCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Manifest manifest = ManifestArgument.read(file);
        List<BakedBlock> baked = manifest.blocks(grid(manifest));
        List<BlockState> wanted = blocks.isEmpty()
                ? baked.stream().map(block -> BlockState.parse(block.id())).toList()
                : blocks.stream().map(BlockState::parse).toList();
        // Every name is checked before the first line goes out.
        List<BakedBlock> found =
                wanted.stream().map(state -> find(baked, state)).toList();
        for (int i = 0; i < found.size() && !host.out().checkError(); i++) {
            for (BakedState state : states(found.get(i), wanted.get(i))) {
                for (int variant = 0; variant < state.variants().size(); variant++) {
                    for (Look look : state.variants().get(variant).looks()) {
                        host.out().print(line(manifest, found.get(i), state, variant, look));
                    }
                }
            }
        }
        return ExitCode.DONE;
    }

    private int grid(Manifest manifest) {
        List<Integer> grids = manifest.grids();
        if (grid == null) {
            return grids.isEmpty() || grids.contains(DEFAULT_GRID) ? DEFAULT_GRID : grids.get(0);
        }
        if (!grids.contains(grid)) {
            throw new InputException(file + " has no grid " + grid + ", only " + grids
                    + ". Choose one of those, or bake with --grid " + grid + ".");
        }
        return grid;
    }

    private BakedBlock find(List<BakedBlock> baked, BlockState wanted) {
        for (BakedBlock block : baked) {
            if (block.id().equals(wanted.id())) {
                if (states(block, wanted).isEmpty()) {
                    throw new InputException(file + " has no such state of " + block.id()
                            + ". Leave out the brackets to see its states.");
                }
                warnOfIdleProperties(block, wanted);
                return block;
            }
        }
        List<String> names = baked.stream()
                .map(block -> block.id().replace("minecraft:", ""))
                .toList();
        throw new InputException(file + " has no block " + wanted.id()
                + Spelling.nearest(wanted.id().replace("minecraft:", ""), names)
                        .map(name -> "; did you mean " + name + "?")
                        .orElse(". Bake it, or look for it in skipped.txt."));
    }

    /** A state pasted from the game may have some, but so has one with a typo. */
    private void warnOfIdleProperties(BakedBlock block, BlockState wanted) {
        Set<String> idle = new TreeSet<>(wanted.properties().keySet());
        block.states()
                .forEach(state -> idle.removeAll(BlockState.propertiesOf(state).keySet()));
        idle.forEach(name ->
                host.warn("no property \"" + name + "\" changes the look of " + block.id() + ", so it is ignored"));
    }

    /** The states that agree with every property which both they and the user name. */
    private static List<BakedState> states(BakedBlock block, BlockState wanted) {
        return block.states().stream()
                .filter(state -> BlockState.propertiesOf(state).entrySet().stream()
                        .allMatch(p -> p.getValue().equals(wanted.properties().getOrDefault(p.getKey(), p.getValue()))))
                .toList();
    }

    private static String line(Manifest manifest, BakedBlock block, BakedState state, int variant, Look look)
            throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        json.beginObject().name("block").value(block.id()).name("state").value(state.key());
        json.name("variant").value(variant).name("tint").value(Objects.toString(look.tint(), null));
        json.name("chunks").beginArray();
        Lattice lattice = Lattice.of(manifest, block, look);
        for (int i = 0; i < lattice.size(); i++) {
            Pose pose = lattice.pose(i);
            Quaternion left = pose.rotation().quaternion();
            json.beginObject()
                    .name("texture")
                    .value(lattice.chunks().get(i).skin().texture());
            vector(json.name("translation"), pose.x(), pose.y(), pose.z());
            vector(json.name("leftRotation"), left.x(), left.y(), left.z(), left.w());
            vector(json.name("scale"), pose.scale(), pose.scale(), pose.scale());
            vector(json.name("rightRotation"), 0, 0, 0, 1);
            json.endObject();
        }
        json.endArray().endObject();
        return text.append('\n').toString();
    }

    private static void vector(JsonWriter json, float... components) throws IOException {
        json.beginArray();
        for (float component : components) {
            if (component == Math.rint(component)) {
                json.value((long) component);
            } else {
                json.value(component);
            }
        }
        json.endArray();
    }
}
