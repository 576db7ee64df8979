package dev.tessera.paper;

import dev.tessera.command.Sender;
import dev.tessera.command.TesseraCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import net.kyori.adventure.text.Component;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.TabExecutor;
import org.bukkit.entity.Player;
import org.jspecify.annotations.Nullable;

record CommandAdapter(TesseraCommand tessera) implements TabExecutor {
    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] arguments) {
        tessera.run(new BukkitSender(sender), arguments);
        return true;
    }

    @Override
    public List<String> onTabComplete(CommandSender sender, Command command, String label, String[] arguments) {
        // Listeners of TabCompleteEvent may edit the list.
        return new ArrayList<>(tessera.suggest(new BukkitSender(sender), arguments));
    }

    private record BukkitSender(CommandSender sender) implements Sender {
        @Override
        public @Nullable UUID playerId() {
            return sender instanceof Player player ? player.getUniqueId() : null;
        }

        @Override
        public boolean hasPermission(String node) {
            return sender.hasPermission(node);
        }

        @Override
        public void send(String line) {
            sender.sendMessage(Component.text(line));
        }
    }
}
