package dev.tessera.paper.client;

import dev.tessera.catalog.PackOffer;
import dev.tessera.catalog.Snapshot;
import dev.tessera.io.Printable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.bukkit.entity.Player;
import org.bukkit.plugin.PluginManager;

/** Sizes up each client as it joins. */
public final class Clients {
    private final Editions editions;
    private final Supplier<Snapshot> snapshots;
    private final Logger log;
    private final Set<PackOffer> reported = ConcurrentHashMap.newKeySet();

    public Clients(PluginManager plugins, Supplier<Snapshot> snapshots, Logger log) {
        this.editions = new Editions(plugins, log);
        this.snapshots = snapshots;
        this.log = log;
    }

    public Client of(Player player) {
        return new Client(this, player, editions.of(player.getUniqueId()));
    }

    Snapshot snapshot() {
        return snapshots.get();
    }

    /** Once an offer, since a wrong address fails for every player who joins. */
    void failed(PackOffer offer, Player player, String status) {
        if (reported.add(offer)) {
            log.warning(Printable.line(player.getName() + " could not load the resource pack from " + offer.url() + " ("
                    + status + "). resourcePack.url must lead straight to the resource-pack.zip that was baked with "
                    + "heads.json, whose SHA-1 is " + offer.sha1() + "; clients refuse any other file. Players "
                    + "without the pack get uploaded heads or the vanilla animation."));
        }
    }
}
