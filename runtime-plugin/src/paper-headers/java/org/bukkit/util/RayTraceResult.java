package org.bukkit.util;

import org.bukkit.block.Block;
import org.jspecify.annotations.Nullable;

public class RayTraceResult {
    public native @Nullable Block getHitBlock();
}
