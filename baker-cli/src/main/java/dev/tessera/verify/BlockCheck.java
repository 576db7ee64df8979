package dev.tessera.verify;

import dev.tessera.face.Cube;
import dev.tessera.face.Drawing;
import dev.tessera.face.DrawnBlock;
import dev.tessera.face.DrawnState;
import dev.tessera.lattice.Lattice;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import dev.tessera.skin.BakeFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The checks on one block at one grid size, and what they found. */
final class BlockCheck {
    private final Manifest manifest;
    private final BakedBlock block;
    private final Map<String, Cube> heads = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private long texels;

    BlockCheck(Manifest manifest, BakedBlock block) {
        this.manifest = manifest;
        this.block = block;
    }

    List<String> faults() {
        return faults;
    }

    long texels() {
        return texels;
    }

    /** Every biome must lead to a look, or the block would break the vanilla way there. */
    void checkTints() {
        Set<Tint> wanted = new TreeSet<>();
        manifest.biomes().values().forEach(biome -> {
            Tint tint = biome.tints().get(block.tintSource());
            if (tint != null) {
                wanted.add(tint);
            }
            if (block.tintSource() == TintSource.GRASS && biome.grassPatches() != null) {
                wanted.add(biome.grassPatches());
            }
        });
        for (BakedState state : block.states()) {
            for (Tint tint : wanted) {
                if (state.variants().stream().anyMatch(variant -> variant.tinted() && variant.look(tint) == null)) {
                    fault(state.key(), "a biome uses the tint " + tint + ", which is not baked");
                }
            }
        }
    }

    void checkSkins(BakeFolder folder) {
        for (String hash : block.skins()) {
            SkinCheck.read(folder, manifest.skin(hash), faults::add).ifPresent(head -> heads.put(hash, head));
        }
    }

    /** Call after {@link #checkSkins}; a block with a faulty skin is not compared. */
    void checkTexels(DrawnBlock drawn) {
        if (!heads.keySet().containsAll(block.skins())) {
            return;
        }
        Map<String, DrawnState> unmatched = new HashMap<>();
        drawn.states().forEach(state -> unmatched.put(state.key(), state));
        for (BakedState state : block.states()) {
            DrawnState expected = unmatched.remove(state.key());
            if (expected == null) {
                fault(state.key(), "the packs have no such state that can be baked" + why(drawn, state.key()));
            } else if (!expected.weights().equals(state.weights()) || drawn.multipart() != block.multipart()) {
                fault(state.key(), "its random variants differ from the packs'");
            } else if (expected.tinted() && drawn.tintSource() != block.tintSource()) {
                fault(state.key(), "its tint comes from " + drawn.tintSource().key() + " in the packs");
            } else {
                for (int i = 0; i < state.variants().size(); i++) {
                    compare(
                            state.key(),
                            i,
                            state.variants().get(i),
                            expected.variants().get(i));
                }
            }
        }
        // A bake may leave tinted states out on request.
        drawn.states().stream()
                .filter(state -> unmatched.containsKey(state.key()) && !state.tinted())
                .forEach(state -> fault(state.key(), "the packs have this state, but the manifest does not"));
    }

    private static String why(DrawnBlock drawn, String state) {
        return drawn.skipped().stream()
                .filter(skip -> skip.states().isEmpty() || skip.states().contains(state))
                .map(skip -> ". " + skip.detail())
                .findFirst()
                .orElse("");
    }

    private void compare(String key, int index, Variant variant, Drawing drawing) {
        for (Look look : variant.looks()) {
            int wrong = TexelCheck.wrongTexels(
                    Lattice.of(manifest, block, look),
                    skin -> Objects.requireNonNull(heads.get(skin.hash())),
                    drawing.draw(Objects.requireNonNullElse(look.tint(), Drawing.WHITE)));
            texels += TexelCheck.texels(block.grid());
            if (wrong > 0) {
                fault(
                        key,
                        "variant " + index + (look.tint() == null ? "" : " in " + look.tint())
                                + " differs from the packs in " + wrong + " of " + TexelCheck.texels(block.grid())
                                + " texels");
            }
        }
    }

    private void fault(String state, String cause) {
        faults.add(block.id() + (state.isEmpty() ? "" : "[" + state + "]") + " at grid " + block.grid() + ": " + cause);
    }
}
