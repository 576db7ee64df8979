package dev.tessera.packet;

import dev.tessera.engine.transport.ItemForm;
import dev.tessera.manifest.Skin;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The item stacks that show skins, each encoded once. Safe on any thread. */
final class ItemEncoder {
    /** Reloads can bring ever new skins, so a cache starts afresh at this size, a few megabytes. */
    private static final int MAX_CACHED = 8192;

    private static final int EXPECTED_SIZE = 256;
    private static final int PARTIAL_PROFILE = 0;
    private static final int ABSENT = 0;
    private static final int SKIN_PATCH_FIELDS = 4;

    private final Protocol protocol;
    private final Map<Skin, byte[]> heads = new ConcurrentHashMap<>();
    private final Map<Skin, byte[]> models = new ConcurrentHashMap<>();

    ItemEncoder(Protocol protocol) {
        this.protocol = protocol;
    }

    /** The result is shared and must not be changed. */
    byte[] encode(Skin skin, ItemForm form) {
        Map<Skin, byte[]> cache = form == ItemForm.HEAD ? heads : models;
        byte[] item = cache.get(skin);
        if (item == null) {
            item = form == ItemForm.HEAD ? head(skin) : model(skin);
            if (cache.size() >= MAX_CACHED) {
                cache.clear();
            }
            cache.put(skin, item);
        }
        return item;
    }

    /** The profile holds nothing but the skin's address: clients need no name, id or signature. */
    private byte[] head(Skin skin) {
        WireBuffer out = stackWith(protocol.profile());
        if (protocol.patchesSkins()) {
            out.writeByte(PARTIAL_PROFILE);
        }
        out.writeByte(ABSENT); // name
        out.writeByte(ABSENT); // id
        out.writeVarInt(1); // properties
        out.writeString("textures");
        out.writeString(skin.texturesProperty());
        out.writeByte(ABSENT); // signature
        if (protocol.patchesSkins()) {
            out.writeZeros(SKIN_PATCH_FIELDS);
        }
        return out.toArray();
    }

    private byte[] model(Skin skin) {
        WireBuffer out = stackWith(protocol.itemModel());
        out.writeString(skin.itemModel());
        return out.toArray();
    }

    /** A stack of one, up to the value of its only component. A model replaces the head's look, so one item does. */
    private WireBuffer stackWith(int component) {
        WireBuffer out = new WireBuffer(EXPECTED_SIZE);
        out.writeVarInt(1); // count
        out.writeVarInt(protocol.playerHead());
        out.writeVarInt(1); // components added
        out.writeVarInt(0); // components removed
        out.writeVarInt(component);
        return out;
    }
}
