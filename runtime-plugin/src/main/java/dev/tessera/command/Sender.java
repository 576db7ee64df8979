package dev.tessera.command;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whoever typed a command. */
public interface Sender {
    /** Null for the console and for anything else that is not a player. */
    @Nullable
    UUID playerId();

    boolean hasPermission(String node);

    /** One line of plain text. A player takes it from any thread, the others only while their command runs. */
    void send(String line);
}
