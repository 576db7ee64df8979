package dev.tessera.packet;

import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Scene;
import dev.tessera.geometry.Pose;
import org.jspecify.annotations.Nullable;

/** Displays that exist as a list of entity ids here, and as entities on their viewers' clients. */
final class PacketScene implements Scene {
    private final Protocol protocol;
    private final int[] ids;
    private final Audience audience;
    private @Nullable DisplayEncoder moves;

    PacketScene(Protocol protocol, int[] ids, Audience audience) {
        this.protocol = protocol;
        this.ids = ids;
        this.audience = audience;
    }

    /** Sends the spawns. A scene that fails here is never handed out, so it takes them back itself. */
    void open(Packets spawns) {
        boolean sent = false;
        try {
            audience.send(spawns);
            sent = true;
        } finally {
            if (!sent) {
                close();
            }
        }
    }

    @Override
    public void move(int display, Pose pose, int delay, int duration) {
        if (moves == null) {
            moves = new DisplayEncoder(protocol, ids.length * DisplayEncoder.RETARGET_BYTES);
        }
        moves.retarget(ids[display], delay, duration, pose);
    }

    @Override
    public void flush() {
        if (moves != null) {
            Packets packets = moves.finish();
            moves = null;
            audience.send(packets);
        }
    }

    @Override
    public void remove(GamePlayer viewer) {
        audience.dismiss(viewer, DisplayEncoder.remove(protocol, ids));
    }

    @Override
    public void close() {
        moves = null;
        audience.dismissAll(DisplayEncoder.remove(protocol, ids));
    }
}
