package dev.tessera.paper;

import static dev.tessera.paper.DataFolder.PACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.tessera.api.PlayOutcome;
import dev.tessera.catalog.PackOffer;
import dev.tessera.io.Sha1;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.event.player.PlayerResourcePackStatusEvent;
import org.bukkit.event.player.PlayerResourcePackStatusEvent.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ResourcePackTest extends OnFakeServer {
    private static final String URL = "https://example.org/pack.zip";
    private static final String OFFER = "resourcePack: {url: '" + URL + "'}";

    /** Named and shaped as the game's. */
    public record ClientboundResourcePackPushPacket(UUID id) {}

    public record ClientboundResourcePackPopPacket(Optional<UUID> id) {}

    @Test
    void isOfferedAtJoiningWithTheManifestsDigest() {
        FakePlayer steve = enableAndJoin("resourcePack: {url: '" + URL + "', required: true, prompt: Please}");

        verify(steve.bukkit).addResourcePack(id(PACK), URL, HexFormat.of().parseHex(PACK), "Please", true);
    }

    @ParameterizedTest
    @EnumSource
    void isUsedOnlyOnceLoaded(Status status) {
        FakePlayer steve = enableAndJoin(OFFER);
        answer(steve, id(PACK), status);

        assertThat(seesItemModels(steve)).isEqualTo(status == Status.SUCCESSFULLY_LOADED);
    }

    @Test
    void anAnswerAboutAnotherPackChangesNothing() {
        FakePlayer steve = enableAndJoin(OFFER);
        answer(steve, new UUID(1, 2), Status.SUCCESSFULLY_LOADED);
        assertThat(seesItemModels(steve)).isFalse();

        answer(steve, id(PACK), Status.SUCCESSFULLY_LOADED);
        answer(steve, new UUID(1, 2), Status.DECLINED);
        assertThat(seesItemModels(steve)).isTrue();
    }

    @Test
    void aDownloadThatClientsRefuseIsReportedOnce() {
        answer(enableAndJoin(OFFER), id(PACK), Status.FAILED_DOWNLOAD);
        answer(join("Alex"), id(PACK), Status.FAILED_DOWNLOAD);

        assertThat(server.warnings).singleElement().asString().contains("Steve", URL, PACK, "resourcePack.url");
    }

    @Test
    void aFailedDownloadIsTriedAgainAtAReload() {
        FakePlayer steve = enableAndJoin(OFFER);
        answer(steve, id(PACK), Status.FAILED_DOWNLOAD);
        server.tick(100);
        assertOffers(steve, 1);

        server.reload(OFFER);
        assertOffers(steve, 2);
    }

    @Test
    void playersWhoAreOnlineAreOfferedThePackThatAReloadBrings() {
        FakePlayer steve = enableAndJoin("");
        server.reload(OFFER);
        server.tick(20);

        assertOffers(steve, 1);
    }

    @Test
    void oursWaitsForAnotherPackAndComesOnceMoreWhenItIsReplaced() {
        UUID other = new UUID(1, 2);
        server.enable(OFFER);
        FakePlayer steve = server.player("Steve");
        server.fire(steve.event(PlayerJoinEvent.class), false);
        steve.channel.writeOutbound(new ClientboundResourcePackPushPacket(other));
        server.tick(200);
        assertOffers(steve, 0);

        answer(steve, other, Status.SUCCESSFULLY_LOADED);
        for (int offers = 1; offers <= 2; offers++) {
            server.tick(20);
            assertOffers(steve, offers);
            answer(steve, id(PACK), Status.SUCCESSFULLY_LOADED);
            assertThat(seesItemModels(steve)).isTrue();
            steve.channel.writeOutbound(new ClientboundResourcePackPopPacket(Optional.empty()));
            assertThat(seesItemModels(steve)).isFalse();
        }
        server.tick(200);
        assertOffers(steve, 2);
        server.disable();
        assertThat(steve.channel.pipeline().names()).noneMatch(name -> name.contains("tessera"));
    }

    @Test
    void whereTheGamePortCannotBeSharedOneLineGivesTheAlternative() throws IOException {
        Path zip = Files.writeString(server.folder.path().resolve("resource-pack.zip"), "abc");
        server.folder.bake(Sha1.of(zip));
        FakePlayer steve = enableAndJoin("resourcePack: {host: game-port}");

        assertThat(server.warnings)
                .singleElement()
                .asString()
                .contains("the game's port", "Set resourcePack.host to a free port");
        assertOffers(steve, 0);
    }

    @Test
    void aPlayerWhoWasKickedWhileJoiningIsOfferedItTheNextTime() {
        server.enable(OFFER);
        FakePlayer kicked = server.player("Steve");
        when(kicked.bukkit.isOnline()).thenReturn(false);
        server.fire(kicked.event(PlayerJoinEvent.class), false);

        assertOffers(join("Steve"), 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"building", "starting", "stopping"})
    void noErrorLeavesAPortOpenOnceThePluginIsDisabled(String phase) throws IOException {
        int port = freePort(0);
        Path zip = Files.writeString(server.folder.path().resolve("resource-pack.zip"), "abc");
        server.folder.bake(Sha1.of(zip));
        LinkageError newerServer = new NoSuchMethodError();
        switch (phase) {
            case "building" -> when(server.bukkit.getServicesManager()).thenThrow(newerServer);
            case "starting" -> when(server.bukkit.getOnlinePlayers()).thenThrow(newerServer);
            default -> when(server.bukkit.isStopping()).thenThrow(newerServer);
        }

        assertThatThrownBy(() -> {
                    try {
                        server.enable("resourcePack: {host: " + port + "}");
                    } finally {
                        server.disable();
                    }
                })
                .isSameAs(newerServer);
        assertThat(freePort(port)).isEqualTo(port);
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    FakePlayer enableAndJoin(String config) {
        server.enable(config);
        return join("Steve");
    }

    /** Waits out the second before the offer. */
    private FakePlayer join(String name) {
        FakePlayer player = server.join(name);
        server.tick(14);
        return player;
    }

    private static void assertOffers(FakePlayer player, int count) {
        verify(player.bukkit, times(count)).addResourcePack(any(), any(), any(), any(), anyBoolean());
    }

    @Test
    void assumeLoadedOffersNothing() {
        FakePlayer steve = enableAndJoin("resourcePack: {assumeLoaded: true}");

        assertThat(seesItemModels(steve)).isTrue();
        verify(steve.bukkit, never()).addResourcePack(any(), any(), any(), any(), anyBoolean());
    }

    @Test
    void aReloadDoesNotAskAgainForTheSamePack() {
        FakePlayer steve = enableAndJoin(OFFER);
        answer(steve, id(PACK), Status.SUCCESSFULLY_LOADED);
        FakePlayer alex = join("Alex");
        answer(alex, id(PACK), Status.DECLINED);
        server.reload(OFFER);

        verify(steve.bukkit).addResourcePack(any(), any(), any(), any(), anyBoolean());
        verify(alex.bukkit).addResourcePack(any(), any(), any(), any(), anyBoolean());
        assertThat(seesItemModels(steve)).isTrue();
    }

    @Test
    void aNewBakeReplacesThePackAndTheOldOneIsNeverTakenForIt() {
        FakePlayer steve = enableAndJoin(OFFER);
        answer(steve, id(PACK), Status.SUCCESSFULLY_LOADED);
        String newer = "cd".repeat(20);
        server.folder.bake(newer);
        server.reload(OFFER);

        verify(steve.bukkit).removeResourcePack(id(PACK));
        verify(steve.bukkit).addResourcePack(id(newer), URL, HexFormat.of().parseHex(newer), null, false);
        assertThat(seesItemModels(steve)).isFalse();
        answer(steve, id(newer), Status.SUCCESSFULLY_LOADED);
        assertThat(seesItemModels(steve)).isTrue();
    }

    private static UUID id(String sha1) {
        return new PackOffer(URL, sha1, false, "").id();
    }

    private void answer(FakePlayer player, UUID pack, Status status) {
        PlayerResourcePackStatusEvent event = player.event(PlayerResourcePackStatusEvent.class);
        when(event.getID()).thenReturn(pack);
        when(event.getStatus()).thenReturn(status);
        server.fire(event, false);
    }

    /** Dirt is not uploaded, so only the pack can draw it. */
    private boolean seesItemModels(FakePlayer player) {
        return server.api.play(server.world.block(100, 65, 102), server.data(DIRT), List.of(player.bukkit))
                == PlayOutcome.PLAYING;
    }
}
