package dev.tessera.paper;

import static dev.tessera.paper.FakeWorld.AIR;
import static dev.tessera.paper.FakeWorld.TICKS_TO_MINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import org.bukkit.Location;
import org.bukkit.block.Block;
import org.bukkit.block.TileState;
import org.bukkit.entity.Entity;
import org.bukkit.event.entity.PlayerDeathEvent;
import org.bukkit.event.player.PlayerChangedWorldEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.event.player.PlayerRespawnEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.event.world.WorldUnloadEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way out of a dig, with real entities so that the world shows what is left. */
class ExitsTest extends OnFakeServer {
    private FakePlayer steve;
    private Block block;

    @BeforeEach
    void digAThird() {
        steve = enableAndJoin("transport: bukkit");
        block = steve.dig(STONE);
        server.tick(10);
        assertThat(steve.blocksSent).containsOnly(BARRIER);
        assertThat(server.world.displays).hasSize(DataFolder.CUBES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"abort", "teleport", "death", "respawn", "world change", "piston or blast", "another miner"})
    void restoresTheBlockAndRemovesEveryEntity(String exit) {
        switch (exit) {
            case "abort" -> steve.abort(block);
            case "teleport" -> teleport(2, false);
            case "death" -> {
                PlayerDeathEvent death = Mocks.of(PlayerDeathEvent.class);
                when(death.getEntity()).thenReturn(steve.bukkit);
                server.fire(death, false);
            }
            case "respawn" -> server.fire(steve.event(PlayerRespawnEvent.class), false);
            case "world change" -> server.fire(steve.event(PlayerChangedWorldEvent.class), false);
            case "piston or blast" -> server.world.set(block, AIR);
            default -> server.join("Alex").breakBlock(block);
        }

        assertNothingIsLeft();
        assertThat(steve.blocksSent).endsWith(server.world.state(block));
    }

    @ParameterizedTest
    @ValueSource(strings = {"quit", "chunk unload", "world unload"})
    void removesEveryEntityWhenNobodyIsLeftToTell(String exit) {
        switch (exit) {
            case "quit" -> server.fire(steve.event(PlayerQuitEvent.class), false);
            case "chunk unload" -> server.world.loaded = false;
            default -> {
                WorldUnloadEvent unload = Mocks.of(WorldUnloadEvent.class);
                when(unload.getWorld()).thenReturn(server.world.bukkit);
                server.fire(unload, false);
            }
        }

        assertNothingIsLeft();
        assertThat(server.schedulers.pending()).isEqualTo(exit.equals("quit") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({"0.5, false", "50, true"})
    void minesOnThroughANudgeOrACancelledTeleport(double distance, boolean cancelled) {
        teleport(distance, cancelled);
        server.tick(TICKS_TO_MINE);

        verify(steve.bukkit).breakBlock(block);
    }

    @Test
    void aReloadLetsTheAnimationFinish() {
        server.reload("worlds: {disabled: [world]}");
        server.tick(TICKS_TO_MINE);

        verify(steve.bukkit).breakBlock(block);
        assertThat(server.world.displays).isEmpty();
    }

    @Test
    void disablingCleansUpAtOnceWithoutAScheduler() {
        server.disable();

        assertThat(steve.blocksSent).endsWith(STONE);
        assertThat(server.world.displays).isEmpty();
        assertThat(server.warnings).isEmpty();
    }

    @Test
    void disablingOnFoliaLiftsTheBarrierFromAnotherThread() {
        server.world.owned = false;
        when(server.bukkit.isOwnedByCurrentRegion(any(Entity.class))).thenReturn(false);
        server.disable();

        assertThat(steve.blocksSent).endsWith(STONE);
        assertThat(server.warnings).isEmpty();
    }

    @Test
    void aBlockEntityComesBackAfterItsBlock() {
        TileState furnace = Mocks.of(TileState.class);
        when(block.getState()).thenReturn(furnace);
        steve.abort(block);

        assertNothingIsLeft();
        verify(steve.bukkit, atLeastOnce()).sendBlockUpdate(block.getLocation(), furnace);
    }

    private void teleport(double distance, boolean cancelled) {
        Location from = server.world.block(100, 64, 100).getLocation();
        when(from.distanceSquared(any())).thenReturn(distance * distance);
        PlayerTeleportEvent event = steve.event(PlayerTeleportEvent.class);
        when(event.getFrom()).thenReturn(from);
        when(event.getTo()).thenReturn(from);
        server.fire(event, cancelled);
    }

    private void assertNothingIsLeft() {
        server.tick(TICKS_TO_MINE + 10);
        verify(steve.bukkit, never()).breakBlock(any());
        assertThat(server.world.displays).isEmpty();
        assertThat(server.warnings).isEmpty();
    }
}
