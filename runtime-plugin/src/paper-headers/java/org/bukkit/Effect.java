package org.bukkit;

public enum Effect {
    STEP_SOUND
}
