package dev.tessera.model;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used values that fit in a number of bytes. Thread-safe; loads run outside the lock. */
final class BoundedCache<K, V> {
    private static final int ENTRY_BYTES = 256;

    private final Map<K, V> values = new LinkedHashMap<>(256, 0.75f, true);
    private final ToLongFunction<V> bytes;
    private long free;

    BoundedCache(long capacity, ToLongFunction<V> bytes) {
        this.free = capacity;
        this.bytes = bytes;
    }

    V get(K key, Function<K, V> load) {
        V value = find(key);
        return value != null ? value : keep(key, load.apply(key));
    }

    private synchronized @Nullable V find(K key) {
        return values.get(key);
    }

    private synchronized V keep(K key, V value) {
        V earlier = values.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        free -= ENTRY_BYTES + bytes.applyAsLong(value);
        for (Iterator<V> oldest = values.values().iterator(); free < 0; oldest.remove()) {
            free += ENTRY_BYTES + bytes.applyAsLong(oldest.next());
        }
        return value;
    }
}
