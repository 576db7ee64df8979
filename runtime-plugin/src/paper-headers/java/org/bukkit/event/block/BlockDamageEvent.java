package org.bukkit.event.block;

import org.bukkit.entity.Player;

public abstract class BlockDamageEvent extends BlockEvent {
    public native Player getPlayer();

    public native boolean getInstaBreak();
}
