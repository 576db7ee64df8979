package dev.tessera.engine.show;

import java.util.concurrent.atomic.AtomicInteger;

/** The live lattices and entities of the whole server. */
public final class Census {
    private final AtomicInteger lattices = new AtomicInteger();
    private final AtomicInteger entities = new AtomicInteger();

    public int lattices() {
        return lattices.get();
    }

    public int entities() {
        return entities.get();
    }

    /** Takes a place under the cap. The count never passes it, not even for a moment, whatever other regions do. */
    boolean admit(int cap) {
        for (int live = lattices.get(); live < cap; live = lattices.get()) {
            if (lattices.compareAndSet(live, live + 1)) {
                return true;
            }
        }
        return false;
    }

    void leave() {
        lattices.decrementAndGet();
    }

    void addEntities(int count) {
        entities.addAndGet(count);
    }
}
