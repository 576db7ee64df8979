package dev.tessera.paper;

import dev.tessera.paper.server.PaperPlayer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.bossbar.BossBar;
import net.kyori.adventure.text.Component;

/** One bar a player. Any thread may show one; it changes on its player's. */
final class BossBars {
    private final Map<PaperPlayer, BossBar> bars = new ConcurrentHashMap<>();

    void show(PaperPlayer player, String text, float fill) {
        BossBar bar = bars.computeIfAbsent(
                player, key -> BossBar.bossBar(Component.empty(), 0, BossBar.Color.BLUE, BossBar.Overlay.PROGRESS));
        player.run(() -> {
            // It may have been hidden while this waited for the player's tick.
            if (bar.equals(bars.get(player))) {
                PaperPlayer.bukkit(player)
                        .showBossBar(bar.name(Component.text(text)).progress(fill));
            }
        });
    }

    void hide(PaperPlayer player) {
        BossBar bar = bars.remove(player);
        if (bar != null) {
            // Not scheduled: this is the player's thread, except when the plugin stops and may schedule nothing.
            PaperPlayer.bukkit(player).hideBossBar(bar);
        }
    }
}
