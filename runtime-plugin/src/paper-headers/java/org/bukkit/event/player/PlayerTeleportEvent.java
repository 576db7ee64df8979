package org.bukkit.event.player;

import org.bukkit.Location;

public abstract class PlayerTeleportEvent extends PlayerEvent {
    public native Location getFrom();

    public native Location getTo();
}
