package org.bukkit.event.entity;

import org.bukkit.entity.Player;
import org.bukkit.event.Event;

public abstract class PlayerDeathEvent extends Event {
    public native Player getEntity();
}
