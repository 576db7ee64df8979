package dev.tessera.profile;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The timers and counters of one thread. Only that thread writes them, and any may read them. */
final class ThreadTree {
    private final LongSupplier clock;
    private final Node root = new Node("", false, null);
    private Node current = root;

    ThreadTree(LongSupplier clock) {
        this.clock = clock;
    }

    Timer start(String name) {
        current = current.child(name, false);
        current.startedAt = clock.getAsLong();
        return current;
    }

    void count(String name, long amount) {
        current.child(name, true).calls.addAndGet(amount);
    }

    Tally tally() {
        return root.tally();
    }

    private final class Node implements Timer {
        private final String name;
        private final boolean counter;
        private final @Nullable Node parent;
        private final AtomicLong calls = new AtomicLong();
        private final AtomicLong nanos = new AtomicLong();
        private volatile Node[] children = {};
        private long startedAt;

        Node(String name, boolean counter, @Nullable Node parent) {
            this.name = name;
            this.counter = counter;
            this.parent = parent;
        }

        Node child(String childName, boolean isCounter) {
            Node[] known = children;
            for (Node child : known) {
                if (child.counter == isCounter && child.name.equals(childName)) {
                    return child;
                }
            }
            Node[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = new Node(childName, isCounter, this);
            children = more;
            return more[known.length];
        }

        @Override
        public void close() {
            nanos.addAndGet(clock.getAsLong() - startedAt);
            calls.incrementAndGet();
            // Also drops any timer inside this one that an exception left open.
            current = parent == null ? this : parent;
        }

        Tally tally() {
            Map<String, Tally> timers = new TreeMap<>();
            Map<String, Long> counters = new TreeMap<>();
            for (Node child : children) {
                if (child.counter) {
                    counters.put(child.name, child.calls.get());
                } else {
                    timers.put(child.name, child.tally());
                }
            }
            return new Tally(calls.get(), nanos.get(), timers, counters);
        }
    }
}
