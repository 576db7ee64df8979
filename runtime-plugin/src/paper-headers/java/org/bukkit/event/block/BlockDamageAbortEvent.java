package org.bukkit.event.block;

import org.bukkit.entity.Player;

public abstract class BlockDamageAbortEvent extends BlockEvent {
    public native Player getPlayer();
}
