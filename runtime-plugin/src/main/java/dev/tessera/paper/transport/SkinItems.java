package dev.tessera.paper.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.destroystokyo.paper.profile.PlayerProfile;
import com.destroystokyo.paper.profile.ProfileProperty;
import dev.tessera.engine.transport.ItemForm;
import dev.tessera.manifest.Skin;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.NamespacedKey;
import org.bukkit.Server;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.meta.SkullMeta;

/** The item that shows each skin. A display copies the item that it is given, so regions can share them. */
final class SkinItems {
    private static final int MAX_CACHED = 4096;

    private record Key(Skin skin, ItemForm form) {}

    private final Server server;
    private final Map<Key, ItemStack> items = new ConcurrentHashMap<>();

    SkinItems(Server server) {
        this.server = server;
    }

    ItemStack of(Skin skin, ItemForm form) {
        Key key = new Key(skin, form);
        ItemStack item = items.get(key);
        if (item == null) {
            if (items.size() >= MAX_CACHED) {
                items.clear();
            }
            item = create(skin, form);
            items.put(key, item);
        }
        return item;
    }

    private ItemStack create(Skin skin, ItemForm form) {
        ItemStack item = server.getItemFactory().createItemStack("minecraft:player_head");
        SkullMeta meta = (SkullMeta) item.getItemMeta();
        if (form == ItemForm.ITEM_MODEL) {
            meta.setItemModel(new NamespacedKey(Skin.NAMESPACE, skin.itemModelPath()));
        } else {
            // The API wants an id. Clients cache skins by it, so it follows the texture, and it is no player's.
            PlayerProfile profile =
                    server.createProfile(UUID.nameUUIDFromBytes(skin.texture().getBytes(UTF_8)));
            profile.setProperty(new ProfileProperty("textures", skin.texturesProperty()));
            meta.setPlayerProfile(profile);
        }
        item.setItemMeta(meta);
        return item;
    }
}
