package dev.tessera.config;

import dev.tessera.manifest.Tint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everything in {@code config.yml}, immutable and safe to read from any thread. */
public final class Settings {
    // Minigame servers make worlds without end.
    private static final int MAX_REMEMBERED_WORLDS = 1024;

    /** Both texts are empty when they are not set. */
    public record ResourcePack(PackHost host, String url, boolean required, String prompt, boolean assumeLoaded) {
        public boolean inUse() {
            return assumeLoaded || host.isOn() || !url.isEmpty();
        }
    }

    record WorldOverride(Names worlds, Values values) {}

    private final Values values;
    private final List<WorldOverride> overrides;
    // Every dig asks for these.
    private final TransportKind transport;
    private final boolean debug;
    private final int maxConcurrentFakeBlocks;
    private final int maxDisplaysPerViewer;
    // Copied on write. A lost race only means that a world is resolved again.
    private volatile Map<String, WorldSettings> resolved = new HashMap<>();

    Settings(Values values, List<WorldOverride> overrides) {
        this.values = values;
        // A world's own name beats any pattern; otherwise the file's order stands.
        this.overrides = overrides.stream()
                .sorted(Comparator.comparing(
                        override -> !override.worlds().plain().isEmpty()))
                .toList();
        this.transport = values.get(Options.TRANSPORT);
        this.debug = values.get(Options.DEBUG);
        this.maxConcurrentFakeBlocks = values.get(Options.MAX_CONCURRENT_FAKE_BLOCKS);
        this.maxDisplaysPerViewer = values.get(Options.MAX_DISPLAYS_PER_VIEWER);
    }

    public static Settings defaults() {
        return new Settings(new Values(Map.of()), List.of());
    }

    /** These settings with one top-level value replaced, unchecked. */
    public <T> Settings with(Option<T> option, T value) {
        return new Settings(values.overriddenBy(new Values(Map.of(option, value))), overrides);
    }

    /** The top-level value, whatever the worlds override. */
    public <T> T get(Option<T> option) {
        return values.get(option);
    }

    public TransportKind transport() {
        return transport;
    }

    public int chunkGridSize() {
        return get(Options.CHUNK_GRID_SIZE);
    }

    public boolean debug() {
        return debug;
    }

    public int maxConcurrentFakeBlocks() {
        return maxConcurrentFakeBlocks;
    }

    public int maxDisplaysPerViewer() {
        return maxDisplaysPerViewer;
    }

    public Map<String, Tint> biomeTints() {
        return get(Options.BIOME_TINTS);
    }

    public ResourcePack resourcePack() {
        return new ResourcePack(
                get(Options.RESOURCE_PACK_HOST),
                get(Options.RESOURCE_PACK_URL),
                get(Options.RESOURCE_PACK_REQUIRED),
                get(Options.RESOURCE_PACK_PROMPT),
                get(Options.RESOURCE_PACK_ASSUME_LOADED));
    }

    /** Every list of worlds, by the key that an operator would look for. */
    public List<Map.Entry<String, Names>> worldLists() {
        List<Map.Entry<String, Names>> lists = new ArrayList<>();
        for (Option<Names> option : List.of(Options.WORLDS_ENABLED, Options.WORLDS_DISABLED)) {
            lists.add(Map.entry(option.key(), get(option)));
        }
        overrides.forEach(override -> lists.add(Map.entry(Keys.OVERRIDES, override.worlds())));
        return lists;
    }

    /** Every list of blocks that the file gives, those of the overrides included. */
    public List<Map.Entry<String, Names>> blockLists() {
        List<Map.Entry<String, Names>> lists = new ArrayList<>();
        addBlockLists("", values, lists);
        for (WorldOverride override : overrides) {
            addBlockLists(Keys.OVERRIDES + "." + override.worlds() + ".", override.values(), lists);
        }
        return lists;
    }

    private static void addBlockLists(String prefix, Values values, List<Map.Entry<String, Names>> lists) {
        for (Option<Names> option : List.of(Options.MATERIALS_ENABLED, Options.MATERIALS_DISABLED)) {
            if (!values.get(option).equals(option.defaultValue())) {
                lists.add(Map.entry(prefix + option.key(), values.get(option)));
            }
        }
    }

    /** Takes no lock, and allocates only the first time that it sees a name. */
    public WorldSettings world(String name) {
        Map<String, WorldSettings> known = resolved;
        WorldSettings world = known.get(name);
        if (world == null) {
            world = resolve(name);
            Map<String, WorldSettings> more = new HashMap<>(known.size() < MAX_REMEMBERED_WORLDS ? known : Map.of());
            more.put(name, world);
            resolved = more;
        }
        return world;
    }

    private WorldSettings resolve(String name) {
        Values merged = values;
        for (WorldOverride override : overrides) {
            if (override.worlds().matches(name)) {
                merged = merged.overriddenBy(override.values());
            }
        }
        boolean enabled = get(Options.WORLDS_ENABLED).matches(name)
                && !get(Options.WORLDS_DISABLED).matches(name);
        return WorldSettings.of(enabled, merged);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings that && everyValue().equals(that.everyValue());
    }

    @Override
    public int hashCode() {
        return everyValue().hashCode();
    }

    @Override
    public String toString() {
        return everyValue().toString();
    }

    private List<?> everyValue() {
        return List.of(
                Options.all().stream()
                        .map(option -> Map.entry(option, get(option)))
                        .toList(),
                overrides);
    }
}
