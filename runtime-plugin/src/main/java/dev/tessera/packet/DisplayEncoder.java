package dev.tessera.packet;

import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Quaternion;

/** Encodes one batch of changes to item displays, bundled so that a client applies them in the same tick. */
final class DisplayEncoder {
    /** The brightness of a display that takes its light from the world. */
    static final int WORLD_LIGHT = -1;

    // The most bytes that each call adds, for sizing the array once.
    static final int SPAWN_BYTES = 58 + 65;
    static final int RETARGET_BYTES = 50;

    /** A client disconnects when a bundle holds more. It is even, so a spawn is never parted from its metadata. */
    static final int BUNDLE_LIMIT = 4096;

    // These ids are the same in every verified protocol.
    private static final int BUNDLE_DELIMITER = 0x00;
    private static final int SPAWN_ENTITY = 0x01;
    private static final int INT_SERIALIZER = 1;
    private static final int ITEM_SERIALIZER = 7;
    private static final int DELAY = 8;
    private static final int DURATION = 9;
    private static final int TRANSLATION = 11;
    private static final int SCALE = 12;
    private static final int LEFT_ROTATION = 13;
    private static final int BRIGHTNESS = 16;
    private static final int ITEM = 23;
    private static final int END_OF_METADATA = 0xFF;

    /** With the entity id as the low half, this makes a version 8 UUID, which no server or account generates. */
    private static final long UUID_HIGH = 0x7E55E7A0_0000_8000L;

    private static final long UUID_VARIANT = Long.MIN_VALUE;
    private static final int DELIMITER_BYTES = 8;

    private final Protocol protocol;
    private final WireBuffer out;
    private int count;
    private int bundled;

    DisplayEncoder(Protocol protocol, int expectedBytes) {
        this.protocol = protocol;
        out = new WireBuffer(expectedBytes + DELIMITER_BYTES);
    }

    /** The removal of these entities: a single packet, which needs no bundle. */
    static Packets remove(Protocol protocol, int[] ids) {
        WireBuffer out = new WireBuffer((ids.length + 2) * WireBuffer.MAX_VAR_INT);
        int frame = out.beginFrame();
        out.writeVarInt(protocol.remove());
        out.writeVarInt(ids.length);
        for (int id : ids) {
            out.writeVarInt(id);
        }
        out.endFrame(frame);
        return out.toPackets(1);
    }

    /** Adds a display that shows an item from {@link ItemEncoder}. Fields that have their default are left out. */
    void spawn(int id, double x, double y, double z, Pose pose, int brightness, byte[] item) {
        addEntity(id, x, y, z);
        int frame = begin(protocol.metadata(), id);
        if (pose.x() != 0 || pose.y() != 0 || pose.z() != 0) {
            vector(TRANSLATION, pose.x(), pose.y(), pose.z());
        }
        if (pose.scale() != 1) {
            vector(SCALE, pose.scale(), pose.scale(), pose.scale());
        }
        if (!pose.rotation().isNone()) {
            quaternion(LEFT_ROTATION, pose.rotation().quaternion());
        }
        if (brightness != WORLD_LIGHT) {
            integer(BRIGHTNESS, brightness);
        }
        field(ITEM, ITEM_SERIALIZER);
        out.writeBytes(item);
        out.writeByte(END_OF_METADATA);
        out.endFrame(frame);
    }

    /** Has a display wait, then move to a pose with the rotation that it already has. Both times are in ticks. */
    void retarget(int id, int delay, int duration, Pose pose) {
        int frame = begin(protocol.metadata(), id);
        // Even a delay of 0 is sent: receiving the field is what restarts the client's clock.
        integer(DELAY, delay);
        integer(DURATION, duration);
        vector(TRANSLATION, pose.x(), pose.y(), pose.z());
        vector(SCALE, pose.scale(), pose.scale(), pose.scale());
        out.writeByte(END_OF_METADATA);
        out.endFrame(frame);
    }

    Packets finish() {
        closeBundle();
        return out.toPackets(count);
    }

    private void addEntity(int id, double x, double y, double z) {
        int frame = begin(SPAWN_ENTITY, id);
        out.writeLong(UUID_HIGH);
        out.writeLong(UUID_VARIANT | Integer.toUnsignedLong(id));
        out.writeVarInt(protocol.itemDisplay());
        out.writeDouble(x);
        out.writeDouble(y);
        out.writeDouble(z);
        // Velocity, three angles and the type's data, whose order does not matter while all of them are 0.
        out.writeZeros((protocol.packsVelocity() ? 1 : 3 * Short.BYTES) + 3 + 1);
        out.endFrame(frame);
    }

    private int begin(int packet, int entity) {
        if (bundled == BUNDLE_LIMIT) {
            closeBundle();
        }
        if (bundled == 0) {
            delimiter();
        }
        bundled++;
        count++;
        int frame = out.beginFrame();
        out.writeVarInt(packet);
        out.writeVarInt(entity);
        return frame;
    }

    private void closeBundle() {
        if (bundled > 0) {
            delimiter();
            bundled = 0;
        }
    }

    private void delimiter() {
        int frame = out.beginFrame();
        out.writeVarInt(BUNDLE_DELIMITER);
        out.endFrame(frame);
        count++;
    }

    private void integer(int index, int value) {
        field(index, INT_SERIALIZER);
        out.writeVarInt(value);
    }

    private void vector(int index, float x, float y, float z) {
        field(index, protocol.vector());
        out.writeFloat(x);
        out.writeFloat(y);
        out.writeFloat(z);
    }

    private void quaternion(int index, Quaternion value) {
        field(index, protocol.quaternion());
        out.writeFloat(value.x());
        out.writeFloat(value.y());
        out.writeFloat(value.z());
        out.writeFloat(value.w());
    }

    private void field(int index, int serializer) {
        out.writeByte(index);
        out.writeVarInt(serializer);
    }
}
