package org.bukkit.inventory;

import org.bukkit.inventory.meta.ItemMeta;

public class ItemStack {
    public native ItemMeta getItemMeta();

    public native boolean setItemMeta(ItemMeta meta);
}
