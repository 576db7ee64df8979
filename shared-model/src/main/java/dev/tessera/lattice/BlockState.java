package dev.tessera.lattice;

import dev.tessera.manifest.BakedState;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A block id with its namespace, and the values of its properties. */
public record BlockState(String id, Map<String, String> properties) {
    public BlockState {
        properties = Map.copyOf(properties);
    }

    /** The properties that a baked state's key names. */
    public static Map<String, String> propertiesOf(BakedState state) {
        return parse("[" + state.key() + "]").properties();
    }

    /** Reads the game's notation, {@code minecraft:oak_log[axis=x]}, in any case and with or without the namespace. */
    public static BlockState parse(String text) {
        String state = text.toLowerCase(Locale.ROOT);
        int open = state.indexOf('[');
        String id = (open < 0 ? state : state.substring(0, open)).strip();
        Map<String, String> properties = new HashMap<>();
        if (open >= 0) {
            int close = state.indexOf(']', open);
            for (String pair : state.substring(open + 1, close < 0 ? state.length() : close)
                    .split(",", -1)) {
                int equals = pair.indexOf('=');
                if (equals > 0) {
                    properties.put(
                            pair.substring(0, equals).strip(),
                            pair.substring(equals + 1).strip());
                }
            }
        }
        return new BlockState(id.indexOf(':') < 0 ? "minecraft:" + id : id, properties);
    }
}
