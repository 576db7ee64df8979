package org.bukkit.event.world;

import org.bukkit.World;
import org.bukkit.event.Event;

public abstract class WorldUnloadEvent extends Event {
    public native World getWorld();
}
