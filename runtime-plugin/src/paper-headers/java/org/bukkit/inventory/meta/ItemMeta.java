package org.bukkit.inventory.meta;

import org.bukkit.NamespacedKey;

public interface ItemMeta {
    void setItemModel(NamespacedKey model);
}
