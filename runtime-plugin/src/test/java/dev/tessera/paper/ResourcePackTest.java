package dev.tessera.paper;

import static dev.tessera.paper.DataFolder.PACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.tessera.api.PlayOutcome;
import dev.tessera.catalog.PackOffer;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.bukkit.event.player.PlayerResourcePackStatusEvent;
import org.bukkit.event.player.PlayerResourcePackStatusEvent.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResourcePackTest extends OnFakeServer {
    private static final String URL = "https://example.org/pack.zip";
    private static final String OFFER = "resourcePack: {url: '" + URL + "'}";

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
        answer(server.join("Alex"), id(PACK), Status.FAILED_DOWNLOAD);

        assertThat(server.warnings).singleElement().asString().contains("Steve", URL, PACK, "resourcePack.url");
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
        FakePlayer alex = server.join("Alex");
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
