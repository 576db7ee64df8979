package org.bukkit.event.player;

import java.util.UUID;

public abstract class PlayerResourcePackStatusEvent extends PlayerEvent {
    public native UUID getID();

    public native Status getStatus();

    public enum Status {
        SUCCESSFULLY_LOADED,
        DECLINED,
        FAILED_DOWNLOAD,
        ACCEPTED,
        INVALID_URL,
        FAILED_RELOAD,
        DISCARDED
    }
}
