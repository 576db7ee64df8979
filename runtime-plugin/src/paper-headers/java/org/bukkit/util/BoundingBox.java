package org.bukkit.util;

public class BoundingBox {
    public native double getVolume();
}
