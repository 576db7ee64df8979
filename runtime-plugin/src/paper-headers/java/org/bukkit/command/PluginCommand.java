package org.bukkit.command;

public class PluginCommand extends Command {
    public native void setExecutor(CommandExecutor executor);
}
