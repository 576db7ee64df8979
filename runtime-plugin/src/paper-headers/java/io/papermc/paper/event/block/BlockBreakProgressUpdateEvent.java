package io.papermc.paper.event.block;

import org.bukkit.entity.Entity;
import org.bukkit.event.block.BlockEvent;

public abstract class BlockBreakProgressUpdateEvent extends BlockEvent {
    public native Entity getEntity();
}
