package dev.tessera.model;

import dev.tessera.pack.BrokenFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Works each answer out once, failures included, so that a broken file is not read again for every state. */
final class Memo<K, V> {
    private final Map<K, V> values = new HashMap<>();
    private final Map<K, Unbakeable> failures = new HashMap<>();

    V get(K key, Function<K, V> compute) {
        Unbakeable failure = failures.get(key);
        if (failure != null) {
            throw failure;
        }
        try {
            return values.computeIfAbsent(key, compute);
        } catch (Unbakeable e) {
            failures.put(key, e);
            throw e;
        } catch (BrokenFileException e) {
            Unbakeable broken = Unbakeable.of(e);
            failures.put(key, broken);
            throw broken;
        }
    }
}
