package dev.tessera.command;

import dev.tessera.io.InputException;
import dev.tessera.io.Printable;
import java.util.List;
import java.util.UUID;

/**
 * One use of a subcommand.
 *
 * @param arguments those after the subcommand's name
 */
record Call(Sender sender, List<String> arguments, String usage) {
    /** Replies repeat what was typed and what files hold, and the game reads a section sign as formatting. */
    void reply(String line) {
        sender.send(Printable.line(line).replace('§', '?'));
    }

    /**
     * A reply after the command has returned, which the caller must also log. Only a player gets it: RCON has sent its
     * answer by then, a command block throws off the tick thread, and the console would show it twice.
     */
    void replyLater(String line) {
        if (sender.playerId() != null) {
            reply(line);
        }
    }

    InputException misuse() {
        return new InputException("Usage: " + usage);
    }

    void expectAtMost(int count) {
        if (arguments.size() > count) {
            throw misuse();
        }
    }

    void require(String permission) {
        if (!sender.hasPermission(permission)) {
            throw new InputException("You need the permission " + permission + ".");
        }
    }

    UUID player(String ifNotAPlayer) {
        UUID player = sender.playerId();
        if (player == null) {
            throw new InputException(ifNotAPlayer);
        }
        return player;
    }
}
