package dev.tessera.paper.client;

import dev.tessera.catalog.PackOffer;
import dev.tessera.engine.server.ClientKind;
import java.util.HexFormat;
import java.util.UUID;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerResourcePackStatusEvent.Status;
import org.jspecify.annotations.Nullable;

/** One player's client and the resource pack that it has. */
public final class Client {
    private final Clients clients;
    private final Player player;
    private final Edition edition;
    // Folia does not promise that a client's answer arrives on its player's thread.
    private volatile @Nullable PackOffer offered;
    private volatile @Nullable String loadedSha1;

    Client(Clients clients, Player player, Edition edition) {
        this.clients = clients;
        this.player = player;
        this.edition = edition;
    }

    public ClientKind kind() {
        if (edition == Edition.NO_DISPLAYS) {
            return ClientKind.UNSUPPORTED;
        }
        return edition == Edition.CURRENT && clients.snapshot().hasPack(loadedSha1)
                ? ClientKind.WITH_PACK
                : ClientKind.PLAIN;
    }

    /** Offers the pack in use in place of an earlier one. Call it on the player's thread, at joining and reloading. */
    public void offerPack() {
        PackOffer before = offered;
        PackOffer offer = edition == Edition.CURRENT ? clients.snapshot().packOffer() : null;
        // Loading a pack freezes the game for seconds, so a reload asks again only if that can change something.
        if (offer != null && (offer.equals(before) || offer.sha1().equals(loadedSha1))) {
            return;
        }
        offered = offer;
        // Under assumeLoaded nothing is offered, yet players who have the pack from us still need it.
        if (before != null && !clients.snapshot().hasPack(loadedSha1)) {
            loadedSha1 = null;
            player.removeResourcePack(before.id());
        }
        if (offer != null) {
            String prompt = offer.prompt().isEmpty() ? null : offer.prompt();
            player.addResourcePack(
                    offer.id(), offer.url(), HexFormat.of().parseHex(offer.sha1()), prompt, offer.required());
        }
    }

    /** The client's answer about some pack, not always ours. */
    public void answered(UUID pack, Status status) {
        PackOffer offer = offered;
        if (offer == null || !offer.id().equals(pack)) {
            return;
        }
        loadedSha1 = status == Status.SUCCESSFULLY_LOADED ? offer.sha1() : null;
        if (status == Status.FAILED_DOWNLOAD || status == Status.INVALID_URL || status == Status.FAILED_RELOAD) {
            clients.failed(offer, player, status.name());
        }
    }
}
