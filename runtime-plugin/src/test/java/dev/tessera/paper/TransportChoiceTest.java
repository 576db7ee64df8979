package dev.tessera.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.bukkit.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class TransportChoiceTest extends OnFakeServer {
    public interface NewIds {
        int nextEntityId(World world);
    }

    @Test
    void takesEntityIdsFromTheWorldOnPaper26() {
        NewIds ids = (NewIds) server.protocol(776, NewIds.class);
        FakePlayer steve = enableAndJoin("");
        steve.dig(STONE);

        verify(ids, times(DataFolder.CUBES)).nextEntityId(server.world.bukkit);
        assertThat(steve.packetsReceived()).isPositive();
        assertThat(server.world.displays).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"protocol, protocol 777", "ids, entity ids", "hook, connections cannot be reached"})
    void fallsBackToBukkitWithOneLine(String fault, String reason) {
        FakePlayer steve = server.player("Steve");
        switch (fault) {
            case "protocol" -> server.protocol(777, NewIds.class);
            case "ids" -> server.protocol(769);
            default -> when(((FakePlayer.Craft) steve.bukkit).getHandle()).thenReturn("has no such fields");
        }
        server.enable("");
        server.join(steve);
        server.join("Alex");
        server.reload("");
        steve.dig(STONE);

        assertThat(server.world.displays).hasSize(DataFolder.CUBES);
        assertThat(steve.packetsReceived()).isZero();
        assertThat(server.warnings)
                .filteredOn(line -> line.contains("bukkit transport"))
                .singleElement()
                .asString()
                .contains(reason);
    }

    @Test
    void saysNothingOfAFallbackUntilPacketsAreAskedFor() {
        server.protocol(777);
        server.enable("transport: bukkit");
        assertThat(server.warnings).isEmpty();

        server.reload("transport: packet");
        assertThat(server.warnings).anyMatch(line -> line.contains("protocol 777"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBotWithoutAConnectionCostsNobodyElseThePacketTransport(boolean likeAPlayer) {
        FakePlayer steve = enableAndJoin("");
        FakePlayer bot = server.player("Bot");
        bot.handle.connection.connection = null;
        when(((FakePlayer.Craft) bot.bukkit).getHandle()).thenReturn(likeAPlayer ? bot.handle : "has no such fields");
        server.join(bot).dig(STONE);
        steve.dig(STONE);
        server.tick(5);

        assertThat(bot.blocksSent).isEmpty();
        assertThat(steve.packetsReceived()).isPositive();
        assertThat(server.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"packet", "bukkit"})
    void aConnectionThatIsBackedUpGetsVanilla(String transport) {
        FakePlayer steve = enableAndJoin("transport: " + transport);
        steve.channel.unsafe().outboundBuffer().setUserDefinedWritability(1, false);
        steve.dig(STONE);
        server.tick(5);

        assertThat(steve.packetsReceived()).isZero();
        assertThat(server.world.displays).isEmpty();
        assertThat(steve.blocksSent).isEmpty();
    }

    @Test
    void playersWhoAreAlreadyOnlineAreHooked() {
        FakePlayer steve = server.player("Steve");
        server.world.players.add(steve.bukkit);
        server.enable("");
        steve.dig(STONE);

        assertThat(steve.packetsReceived()).isPositive();
    }
}
