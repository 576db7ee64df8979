package dev.tessera.command;

/** The permission nodes. {@code plugin.yml} gives their defaults and makes {@link #COMMAND} a parent. */
public final class Permissions {
    public static final String COMMAND = "tessera.command";
    public static final String TOGGLE_OTHERS = "tessera.command.toggle.others";
    public static final String TOGGLE_GLOBAL = "tessera.command.toggle.global";
    /** Its holders mine the vanilla way. */
    public static final String BYPASS = "tessera.bypass";

    private Permissions() {}

    public static String of(String subcommand) {
        return COMMAND + "." + subcommand;
    }
}
