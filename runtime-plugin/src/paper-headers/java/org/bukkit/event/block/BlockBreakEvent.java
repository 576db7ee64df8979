package org.bukkit.event.block;

import org.bukkit.entity.Player;
import org.bukkit.event.Cancellable;

public abstract class BlockBreakEvent extends BlockEvent implements Cancellable {
    public native Player getPlayer();
}
