package org.bukkit.inventory.meta;

import com.destroystokyo.paper.profile.PlayerProfile;

public interface SkullMeta extends ItemMeta {
    void setPlayerProfile(PlayerProfile profile);
}
