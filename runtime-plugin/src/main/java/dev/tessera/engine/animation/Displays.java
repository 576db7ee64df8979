package dev.tessera.engine.animation;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Spawned displays and who sees them. Only the thread that owns their place may use them, except for {@link #pos}. */
public final class Displays {
    /** A client draws an entity from its next tick, and a target that comes with the spawn is not animated. */
    static final int SETTLE_TICKS = 2;

    private record Recipient(Viewer viewer, Scene scene, int count, int interruptions) {}

    private final EngineContext context;
    private final BlockPos pos;
    private final Consumer<Viewer> onLeave;
    private final Transport transport;
    private final long spawnedAt;
    // Walked by index: an iterator would be garbage on every tick.
    private final List<Scene> scenes = new ArrayList<>(1);
    private final List<Recipient> recipients = new ArrayList<>(1);
    private int entities;
    private int age;

    /** @param onLeave hears of each viewer before the displays are taken from them; it must not throw */
    Displays(EngineContext context, BlockPos pos, Consumer<Viewer> onLeave) {
        this.context = context;
        this.pos = pos;
        this.onLeave = onLeave;
        this.transport = context.transport();
        this.spawnedAt = context.now();
    }

    BlockPos pos() {
        return pos;
    }

    Transport transport() {
        return transport;
    }

    /** Takes charge of a scene that was just shown to these viewers. */
    void add(Scene scene, int count, List<Viewer> viewers) {
        scenes.add(scene);
        entities += count;
        context.counters().addEntities(count);
        context.profiler().count("Entities spawned", count);
        for (int i = 0; i < viewers.size(); i++) {
            Viewer viewer = viewers.get(i);
            recipients.add(new Recipient(viewer, scene, count, viewer.interruptions()));
            viewer.add(this, count);
        }
    }

    int viewerCount() {
        return recipients.size();
    }

    Viewer viewer(int index) {
        return recipients.get(index).viewer;
    }

    boolean isSeenBy(Viewer viewer) {
        for (int i = 0; i < recipients.size(); i++) {
            if (recipients.get(i).viewer == viewer) {
                return true;
            }
        }
        return false;
    }

    /** Once a tick. False when nobody is left to see them. */
    boolean tick() {
        age++;
        dismissAbsent();
        return !recipients.isEmpty();
    }

    /** By both clocks, because the server's entity tracker counts its own ticks and the client counts real time. */
    boolean areDrawn(long now) {
        return age >= SETTLE_TICKS && Ticks.between(spawnedAt, now) >= SETTLE_TICKS;
    }

    /** Dismisses those who have gone elsewhere, cannot keep up, or have had a display killed. */
    void dismissAbsent() {
        // A scene's viewers are next to each other, and asking it may mean asking each of its entities.
        Scene intact = null;
        for (int i = recipients.size() - 1; i >= 0; i--) {
            Recipient recipient = recipients.get(i);
            if (!recipient.viewer.hasStayed(pos.world(), recipient.interruptions)
                    || !transport.keepsUp(recipient.viewer.player())
                    || (recipient.scene != intact && !recipient.scene.isIntact())) {
                dismiss(recipients.remove(i));
            } else {
                intact = recipient.scene;
            }
        }
    }

    void dismissIf(Predicate<Viewer> unwanted) {
        for (int i = recipients.size() - 1; i >= 0; i--) {
            if (unwanted.test(recipients.get(i).viewer)) {
                dismiss(recipients.remove(i));
            }
        }
    }

    /** It never throws, and may be called again. */
    void close() {
        for (int i = 0; i < recipients.size(); i++) {
            forget(recipients.get(i));
        }
        recipients.clear();
        for (Scene scene : scenes) {
            context.faults().insist(pos, scene::close);
        }
        scenes.clear();
        context.counters().addEntities(-entities);
        entities = 0;
    }

    private void dismiss(Recipient recipient) {
        forget(recipient);
        // If it fails for good, the scene still lists the viewer and clears their screen when it is closed.
        context.faults().insist(pos, () -> {
            if (scenes.contains(recipient.scene)) {
                recipient.scene.remove(recipient.viewer.player());
            }
        });
    }

    private void forget(Recipient recipient) {
        onLeave.accept(recipient.viewer);
        recipient.viewer.remove(this, recipient.count);
    }
}
