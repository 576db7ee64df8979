package dev.tessera.catalog;

import dev.tessera.io.Spelling;
import dev.tessera.lattice.BlockState;
import dev.tessera.lattice.Lattice;
import dev.tessera.lattice.Looks;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import dev.tessera.profile.Fallback;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The baked blocks of one grid size. Look-ups are safe on any thread and take no lock. */
public final class Catalog {
    private static final String NAMESPACE = "minecraft:";
    private static final int STATE_SLOTS = 2048;
    private static final int CACHED_CHUNKS = 60_000;

    /** How many blocks there are, how many of them heads can show, and how many the resource pack can. */
    public record Counts(int blocks, int hosted, int inPack) {}

    record Entry(Manifest manifest, BakedBlock block, boolean hosted, boolean inPack) {}

    /** A state's text, parsed. */
    record State(
            String text,
            String id,
            @Nullable Entry entry,
            @Nullable BakedState baked,
            boolean tinted) {}

    private record Built(Entry entry, Look look, Match match) {}

    private final Map<String, Entry> entries = new HashMap<>();
    private final List<String> blockIds;
    private final Map<String, BiomeTints> customBiomes = new HashMap<>();
    // A key has one slot and a newcomer evicts: no lock, and memory is bounded whatever is mined.
    private final AtomicReferenceArray<@Nullable State> states = new AtomicReferenceArray<>(STATE_SLOTS);
    private final AtomicReferenceArray<@Nullable Built> lattices;

    /**
     * @param manifests a block in a later one replaces the same block of an earlier one
     * @param packSha1 the resource pack in use
     */
    Catalog(List<Manifest> manifests, int grid, Map<String, Tint> biomeTints, @Nullable String packSha1) {
        for (Manifest manifest : manifests) {
            boolean inPack = packSha1 != null && packSha1.equals(manifest.resourcePackSha1());
            for (BakedBlock block : manifest.blocks(grid)) {
                entries.put(block.id(), new Entry(manifest, block, manifest.isHosted(block), inPack));
            }
        }
        blockIds = entries.keySet().stream().sorted().toList();
        biomeTints.forEach((biome, tint) -> customBiomes.put(biome, BiomeTints.uniform(tint)));
        lattices = new AtomicReferenceArray<>(Math.min(STATE_SLOTS, CACHED_CHUNKS / (6 * grid * grid)));
    }

    /**
     * What the client shows for this state here, whatever the settings say.
     *
     * @param state as the game writes it: {@code minecraft:oak_log[axis=x]}
     * @param biome with its namespace; it matters only if {@link #needsBiome}
     */
    public Match find(String state, int x, int y, int z, @Nullable String biome) {
        return find(state(state), x, y, z, biome);
    }

    Match find(State state, int x, int y, int z, @Nullable String biome) {
        Entry entry = state.entry();
        if (entry == null || state.baked() == null) {
            return Match.none(state.id(), entry == null ? Fallback.NOT_BAKED : Fallback.STATE_NOT_BAKED);
        }
        BiomeTints tints = biome == null || !state.tinted()
                ? null
                : customBiomes.getOrDefault(biome, entry.manifest().biomes().get(biome));
        Look look = Looks.at(entry.block(), state.baked(), x, y, z, tints);
        return look == null ? Match.none(state.id(), Fallback.TINT_NOT_BAKED) : lattice(entry, look);
    }

    @SuppressWarnings("ReferenceEquality") // Both are parts of the manifest, and comparing them deeply is slow.
    private Match lattice(Entry entry, Look look) {
        int slot = Math.floorMod(
                System.identityHashCode(look) * 31 + entry.block().id().hashCode(), lattices.length());
        Built built = lattices.get(slot);
        if (built == null || built.entry() != entry || built.look() != look) {
            Lattice lattice = Lattice.of(entry.manifest(), entry.block(), look);
            built = new Built(
                    entry, look, new Match(entry.block().id(), lattice, null, entry.hosted(), entry.inPack()));
            lattices.set(slot, built);
        }
        return built.match();
    }

    State state(String text) {
        int slot = Math.floorMod(text.hashCode(), STATE_SLOTS);
        State state = states.get(slot);
        if (state == null || !state.text().equals(text)) {
            BlockState parsed = BlockState.parse(text);
            Entry entry = entries.get(parsed.id());
            BakedState baked = entry == null ? null : entry.block().state(parsed.properties());
            boolean tinted = baked != null && baked.variants().stream().anyMatch(Variant::tinted);
            state = new State(text, parsed.id(), entry, baked, tinted);
            states.set(slot, state);
        }
        return state;
    }

    /** Whether the state's picture depends on the biome, which a server takes time to look up. */
    public boolean needsBiome(String text) {
        State state = state(text);
        return state.tinted() && state.entry() != null && state.entry().block().tintSource() != TintSource.CONSTANT;
    }

    /** Whether the state is baked, in any tint. */
    public boolean isBaked(String state) {
        return state(state).baked() != null;
    }

    /** Whether the state is baked, and heads or the resource pack in use can show it. */
    public boolean isAvailable(String text) {
        State state = state(text);
        Entry entry = state.entry();
        return entry != null && state.baked() != null && (entry.hosted() || entry.inPack());
    }

    /** Whether the state's block is baked and heads can show it. */
    public boolean isHosted(String state) {
        Entry entry = state(state).entry();
        return entry != null && entry.hosted();
    }

    /** With their namespaces, in order. */
    public List<String> blockIds() {
        return blockIds;
    }

    /** The blocks that neither heads nor the resource pack in use can show, in order. */
    List<String> unavailableIds() {
        return entries.values().stream()
                .filter(entry -> !entry.hosted() && !entry.inPack())
                .map(entry -> entry.block().id())
                .sorted()
                .toList();
    }

    /** The baked block that a mistyped id may have meant, without {@code minecraft:}. */
    public Optional<String> nearest(String id) {
        // The namespace would make any two short names look alike.
        return Spelling.nearest(
                shortId(id), blockIds().stream().map(Catalog::shortId).toList());
    }

    /** As players type it. */
    public static String shortId(String id) {
        return id.startsWith(NAMESPACE) ? id.substring(NAMESPACE.length()) : id;
    }

    public Counts counts() {
        return new Counts(
                entries.size(),
                (int) entries.values().stream().filter(Entry::hosted).count(),
                (int) entries.values().stream().filter(Entry::inPack).count());
    }
}
