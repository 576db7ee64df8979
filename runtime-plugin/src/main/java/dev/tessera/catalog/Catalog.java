package dev.tessera.catalog;

import dev.tessera.lattice.Appearance;
import dev.tessera.lattice.BlockLattices;
import dev.tessera.lattice.BlockState;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.profile.Fallback;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The baked blocks of one grid size. Look-ups are safe on any thread and take no lock. */
public final class Catalog {
    private static final String NAMESPACE = "minecraft:";
    private static final int STATE_SLOTS = 2048;
    private static final int CACHED_PIECES = 24_000;

    /** How many blocks there are, how many of them heads can show, and how many the resource pack can. */
    public record Counts(int blocks, int hosted, int inPack) {}

    /** A state's text, parsed, and the baked state that each route has for it. */
    record State(
            String text,
            BlockState parsed,
            CatalogEntry entry,
            @Nullable BakedState heads,
            @Nullable BakedState pack,
            boolean tinted,
            boolean custom) {
        String id() {
            return parsed.id();
        }
    }

    private record Built(
            State state,
            @Nullable Appearance heads,
            @Nullable Appearance pack,
            Match match) {}

    private final Map<String, CatalogEntry> entries;
    private final List<String> blockIds;
    private final boolean anyHosted;
    private final boolean anyOnlyHosted;
    private final Map<String, Tint> biomeTints;
    // A key has one slot and a newcomer evicts: no lock, and memory is bounded whatever is mined. The records
    // are immutable, so a race costs only a second look-up.
    private final @Nullable State[] states = new State[STATE_SLOTS];
    private final @Nullable Built[] matches;

    /**
     * @param manifests a block's heads in a later one replace those of an earlier one
     * @param packSha1 the resource pack in use
     */
    Catalog(List<Manifest> manifests, int grid, Map<String, Tint> biomeTints, @Nullable String packSha1) {
        entries = CatalogEntry.index(manifests, grid, packSha1);
        blockIds = entries.keySet().stream().sorted().toList();
        anyHosted = entries.values().stream().anyMatch(CatalogEntry::hosted);
        anyOnlyHosted = entries.values().stream().anyMatch(entry -> entry.hosted() && entry.pack() == null);
        this.biomeTints = Map.copyOf(biomeTints);
        matches = new Built[Math.min(STATE_SLOTS, CACHED_PIECES / (6 * grid * grid))];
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
        CatalogEntry entry = state.entry();
        Appearance heads = appearance(entry.heads(), state.heads(), state, x, y, z, biome);
        Appearance pack = appearance(entry.pack(), state.pack(), state, x, y, z, biome);
        int hash = (state.text().hashCode() * 31 + Objects.hashCode(heads)) * 31 + Objects.hashCode(pack);
        int slot = Math.floorMod(hash, matches.length);
        Built built = matches[slot];
        if (built == null
                || !built.state().text().equals(state.text())
                || !Objects.equals(built.heads(), heads)
                || !Objects.equals(built.pack(), pack)) {
            Match match = new Match(
                    drawn(entry.heads(), heads),
                    drawn(entry.pack(), pack),
                    heads != null ? Fallback.NOT_HOSTED : whyNoHeads(state),
                    entry.hosted(),
                    state.custom());
            built = new Built(state, heads, pack, match);
            matches[slot] = built;
        }
        return built.match();
    }

    private @Nullable Appearance appearance(
            @Nullable BlockLattices block,
            @Nullable BakedState baked,
            State state,
            int x,
            int y,
            int z,
            @Nullable String biome) {
        return block == null || baked == null
                ? null
                : block.at(
                        baked,
                        state.parsed().properties(),
                        x,
                        y,
                        z,
                        biome,
                        biome == null ? null : biomeTints.get(biome));
    }

    private static Match.@Nullable Drawn drawn(@Nullable BlockLattices block, @Nullable Appearance appearance) {
        return block == null || appearance == null ? null : new Match.Drawn(block, appearance);
    }

    private static Fallback whyNoHeads(State state) {
        CatalogEntry entry = state.entry();
        if (state.heads() != null) {
            return Fallback.TINT_NOT_BAKED;
        } else if (baked(entry.cut(), state.parsed()) != null) {
            return Fallback.PACK_ONLY;
        }
        return entry.heads() == null && entry.cut() == null ? Fallback.NOT_BAKED : Fallback.STATE_NOT_BAKED;
    }

    State state(String text) {
        int slot = Math.floorMod(text.hashCode(), STATE_SLOTS);
        State state = states[slot];
        if (state == null || !state.text().equals(text)) {
            BlockState parsed = BlockState.parse(text);
            CatalogEntry entry = entries.getOrDefault(parsed.id(), CatalogEntry.NONE);
            BakedState heads = baked(entry.heads(), parsed);
            BakedState pack = baked(entry.pack(), parsed);
            state = new State(
                    text,
                    parsed,
                    entry,
                    heads,
                    pack,
                    tinted(entry.heads(), heads) || tinted(entry.pack(), pack),
                    custom(entry.heads(), parsed) || custom(entry.cut(), parsed));
            states[slot] = state;
        }
        return state;
    }

    private static @Nullable BakedState baked(@Nullable BlockLattices block, BlockState state) {
        return block == null ? null : block.state(state.properties());
    }

    private static boolean tinted(@Nullable BlockLattices block, @Nullable BakedState baked) {
        return block != null && baked != null && block.tinted(baked);
    }

    private static boolean custom(@Nullable BlockLattices block, BlockState state) {
        BakedState baked = baked(block, state);
        return baked != null
                ? baked.custom()
                : block != null && block.states().stream().anyMatch(other -> other.excepts(state.properties()));
    }

    /** Whether the state's picture depends on the biome, which a server takes time to look up. */
    public boolean needsBiome(String text) {
        State state = state(text);
        BlockLattices block =
                state.pack() != null ? state.entry().pack() : state.entry().heads();
        return state.tinted() && block != null && block.tintSource() != TintSource.CONSTANT;
    }

    /** Whether the state is baked for either route, in any tint. */
    public boolean isBaked(String text) {
        State state = state(text);
        return state.heads() != null || baked(state.entry().cut(), state.parsed()) != null;
    }

    /** Whether heads or the resource pack in use can show the state. */
    public boolean isAvailable(String text) {
        State state = state(text);
        return (state.heads() != null && state.entry().hosted()) || state.pack() != null;
    }

    /** Whether the state's block is baked and heads can show it. */
    public boolean isHosted(String state) {
        return state(state).entry().hosted();
    }

    /** With their namespaces, in order. */
    public List<String> blockIds() {
        return blockIds;
    }

    /** The blocks that wait for an upload, as the resource pack in use cannot show them either, in order. */
    List<String> unavailableIds() {
        return entries.entrySet().stream()
                .filter(entry ->
                        entry.getValue().heads() != null && !entry.getValue().available())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** As players type it. */
    public static String shortId(String id) {
        return id.startsWith(NAMESPACE) ? id.substring(NAMESPACE.length()) : id;
    }

    /** Whether any block at all is shown as heads to a viewer with the resource pack, or to one without. */
    public boolean showsHeads(boolean viewerHasPack) {
        return viewerHasPack ? anyOnlyHosted : anyHosted;
    }

    public Counts counts() {
        return new Counts(
                entries.size(),
                (int) entries.values().stream().filter(CatalogEntry::hosted).count(),
                (int) entries.values().stream()
                        .filter(entry -> entry.pack() != null)
                        .count());
    }
}
