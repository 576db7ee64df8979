package dev.tessera.engine.sim;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints each step of a simulation, under {@code -Dtessera.trace=true}. */
final class Trace {
    private static final boolean ON = Boolean.getBoolean("tessera.trace");

    private Trace() {}

    static void note(Object event) {
        if (ON) {
            System.out.println(event);
        }
    }

    static void step(SimServer server) {
        if (!ON) {
            return;
        }
        StringBuilder line = new StringBuilder(server.step + " " + initials(server.world.row));
        for (SimPlayer player : server.players) {
            SimClient client = player.client;
            line.append(" | ").append(initials(client.view));
            line.append(client.holding ? " holds " : " rests ").append(client.aim);
            line.append(" tool ").append(client.tool).append(client.airTicks > 0 ? " airborne" : "");
            line.append(client.obstructed ? " obstructed" : "");
            line.append(client.attempt == null ? "" : " since " + client.attempt.startedAt);
            for (Screen.Entities some : player.screen.entities) {
                double size = some.chunks().stream()
                        .mapToDouble(ClientDisplay::size)
                        .average()
                        .orElse(0);
                line.append(
                        some.scene().isWarmUp()
                                ? " warm"
                                : " " + some.scene().at.x() + ":" + (int) (100 * size) + "%");
            }
        }
        System.out.println(line);
    }

    private static String initials(String[] states) {
        return Arrays.stream(states)
                .map(state -> state.substring("minecraft:".length(), "minecraft:".length() + 3))
                .collect(Collectors.joining(" "));
    }
}
