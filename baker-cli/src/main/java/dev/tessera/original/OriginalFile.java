package dev.tessera.original;

import dev.tessera.geometry.Grid;
import dev.tessera.io.Failures;
import dev.tessera.io.InputException;
import dev.tessera.io.Printable;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The original plugin's {@code heads-N.json} or {@code .ztsra}, told apart by content. */
public final class OriginalFile {
    private static final Pattern ID = Pattern.compile("[a-z0-9_.-]+:[a-z0-9_./-]+");

    private OriginalFile() {}

    /** A manifest in which every skin is hosted. Any damage refuses the whole file, with an {@link InputException}. */
    public static Manifest read(Path file, Consumer<String> warnings) {
        try {
            byte[] start;
            try (InputStream in = Files.newInputStream(file)) {
                start = in.readNBytes(4);
            }
            boolean zip = start.length > 1 && start[0] == 'P' && start[1] == 'K';
            return convert(zip ? HeadsArchive.read(file) : HeadsJson.read(file, start), warnings);
        } catch (IOException e) {
            throw new InputException(
                    Printable.line(file + ": " + Failures.reason(e)
                            + ". Give an undamaged heads-N.json or heads-N.ztsra of the original plugin."),
                    e);
        }
    }

    private static Manifest convert(OriginalHeads heads, Consumer<String> warnings) throws Damage {
        if (!Grid.SIZES.contains(heads.grid())) {
            throw new Damage("its grid size is missing or not one of " + Grid.SIZES);
        }
        Map<String, BakedBlock> blocks = new HashMap<>();
        Map<String, String> hosted = new HashMap<>();
        for (OriginalHeads.Block original : heads.blocks()) {
            if (!ID.matcher(original.id()).matches()) {
                warnings.accept(
                        "\"" + original.id() + "\" is left out, as it is not a plain block id; bake that block.");
                continue;
            }
            BakedBlock block = Conversion.convert(heads, original);
            if (blocks.put(block.id(), block) != null) {
                throw new Damage(block.id() + " is in it twice");
            }
            if (States.bakedLying(original)) {
                warnings.accept(block.id()
                        + ": the original painted its sides a quarter turn off; bake it for an exact match.");
            }
            block.skins().forEach(hash -> hosted.put(hash, hash));
        }
        if (blocks.isEmpty()) {
            throw new Damage("it holds no blocks");
        }
        return new Manifest(List.copyOf(blocks.values()), Map.of(), hosted, null);
    }
}
