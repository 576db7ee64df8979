package dev.tessera.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.engine.Blocks;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a swing is evidence of mining. */
class SwingsTest {
    private static final int TICKS = 30;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 10, TICKS - 1})
    void aBlockNeverBreaksWithNobodyMining(int ticksMined) {
        Mine mine = Mine.of("").dig(1, ticksMined);
        mine.client.inMenu = true;
        mine.server.run(300);

        assertThat(mine.miner.digs.breaks).isEmpty();
        mine.server.requireNothingLeft();
    }

    @Test
    void aFreshClickBreaksOnVanillasVeryTick() {
        Mine mine = Mine.of("").dig(1, TICKS - 1);
        assertThat(mine.miner.digs.breaks).isEmpty();
        assertThat(mine.dig(1, 1).miner.digs.breaks).singleElement().matches(ServerDigs.Break::forced);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 12, 60})
    void silentTicksDoNotCountAndTheWaveComesBack(int silence) {
        Mine mine = Mine.of("").dig(1, 10);
        mine.client.inMenu = true;
        mine.miner.digs.unsettle();
        mine.server.run(silence);
        mine.client.inMenu = false;

        assertThat(mine.dig(1, TICKS - 11).miner.digs.breaks).isEmpty();
        assertThat(mine.client.view[1]).isEqualTo(Blocks.BARRIER);
        assertThat(mine.meanSize()).isLessThan(0.15);
        assertThat(mine.dig(1, 1).miner.digs.breaks).hasSize(1);
        mine.finish();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 15})
    void theLateSwingsOfALagSpikeDoCount(int spike) {
        Mine mine = Mine.of("").dig(1, 10);
        mine.miner.uplink.send(mine.server.step + spike, () -> {});

        assertThat(mine.dig(1, TICKS - 10).miner.digs.breaks).singleElement().matches(ServerDigs.Break::forced);
        mine.finish();
    }

    @Test
    void whatNeverJoinedNeitherMinesNorCausesAnError() {
        Mine mine = Mine.of("").dig(1, TICKS - 1);
        UUID npc = new UUID(7, 7);
        mine.server.engine.progressed(npc, mine.server.world.pos(1));
        mine.server.engine.swung(npc);

        assertThat(mine.miner.digs.breaks).isEmpty();
        assertThat(mine.server.engine.errors()).isZero();
    }

    @Test
    void aFloodOfSwingsGainsATickAtMost() {
        Mine mine = Mine.of("").dig(1, 1);
        for (int tick = 1; tick < TICKS - 2; tick++) {
            for (int swing = 0; swing < 5; swing++) {
                mine.miner.swing(mine.server.step);
            }
            mine.dig(1, 1);
        }

        assertThat(mine.miner.digs.breaks).isEmpty();
    }

    @Test
    void whereSwingsCannotBeHeardNoBlockIsHiddenAndItCrumblesOnceBroken() {
        Mine mine = Mine.of("");
        mine.miner.swings = false;
        mine.dig(1, TICKS + 5);

        assertThat(mine.miner.screen.barriersSent).isZero();
        assertThat(mine.miner.digs.breaks).singleElement().matches(done -> !done.forced());
        assertThat(mine.meanSize()).isBetween(0.1, 0.99);
        mine.finish();
    }

    @Test
    void aSpeedThatCannotBeReadLeavesTheLastOneAndEveryErrorIsCounted() {
        Mine mine = Mine.of("").dig(1, TICKS - 10);
        mine.miner.speedFails = true;

        assertThat(mine.dig(1, 10).miner.digs.breaks).singleElement().matches(ServerDigs.Break::forced);
        assertThat(mine.server.log.errors).hasSize(1);
        assertThat(mine.server.engine.errors()).isGreaterThanOrEqualTo(10);
    }

    @Test
    void itemsThrownFromAMenuDoNotMine() {
        Mine mine = Mine.of("").dig(1, 10);
        mine.client.inMenu = true;
        for (int thrown = 0; thrown < 64; thrown++) {
            mine.miner.swing(mine.server.step);
            mine.server.engine.usedMenu(mine.miner);
            mine.server.step();
        }

        assertThat(mine.miner.digs.breaks).isEmpty();
        mine.server.requireNothingLeft();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPluginThatOnlyAsksAboutTheBlockCostsNoTime(boolean refused) {
        Mine mine = Mine.of("").dig(1, TICKS - 2);
        mine.server.engine.breaking(mine.miner, mine.server.world.pos(1), refused);

        assertThat(mine.dig(1, 2).miner.digs.breaks).singleElement().matches(ServerDigs.Break::forced);
    }

    /** Its event is the same as when the client finishes a dig that it resumed unannounced, and then rests. */
    @Test
    void aPluginsBreakOfTheBlockLastMinedCostsTheNextDigSixTicks() {
        Mine mine = Mine.of("").dig(1, 3).release(20);
        mine.miner.digs.destroy(1, false);
        mine.dig(2, 1).miner.digs.excuse();
        mine.miner.digs.unsettle();

        assertThat(mine.dig(2, TICKS + 4).miner.digs.breaks).hasSize(1);
        assertThat(mine.dig(2, 1).miner.digs.breaks).hasSize(2);
    }

    @Test
    void killedDisplaysGiveTheBlockBackAndTheDigEndsOnTime() {
        Mine mine = Mine.of("").dig(1, 10);
        mine.lattice().killed = true;

        assertThat(mine.dig(1, 1).client.view[1]).isEqualTo(Blocks.DEEPSLATE);
        assertThat(mine.dig(1, TICKS - 11).miner.digs.breaks).hasSize(1);
        mine.finish();
    }

    @Test
    void aHiddenBlockIsHeardEveryFourTicks() {
        Mine hidden = Mine.of("").dig(1, TICKS);
        Mine visible = Mine.of("progress: {clientHideRealBlock: false}").dig(1, TICKS);

        assertThat(hidden.miner.hits.keySet()).containsExactly(8, 12, 16, 20, 24, 28, 32);
        assertThat(visible.miner.hits).isEmpty();
    }

    @Test
    void noErrorLetsAnotherBlockBreakInPlaceOfTheOneMined() {
        for (int call = 1; call <= 40; call++) {
            Mine mine = Mine.of("").dig(1, TICKS - 1);
            mine.server.world.set(1, Blocks.STONE);
            mine.miner.digs.excuse();
            mine.server.callsUntilFault = call;

            assertThat(mine.dig(1, 3).miner.digs.breaks)
                    .as("error in call %d", call)
                    .isEmpty();
        }
    }

    @Test
    void aSteadyDigAsksForItsSpeedOnTicksAlone() {
        Mine mine = Mine.of("").dig(1, TICKS);

        assertThat(mine.miner.digs.breaks).hasSize(1);
        assertThat(mine.miner.speedsAskedOnSwings).isZero();
    }

    /** The second dig serves a rest first, whose swings count nothing. */
    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "3, 3", "3, 4", "4, 2", "4, 3", "5, 2"})
    void theSpeedOfCreativeModeIsNotCountedOnceThatIsOver(int before, int during) {
        Mine mine = Mine.of("").dig(1, TICKS).dig(2, before);
        mine.miner.creative = true;
        mine.miner.digs.excuse();
        mine.dig(2, during - 1);
        mine.server.afterClients = () -> mine.miner.creative = false;

        assertThat(mine.dig(2, 10).miner.digs.breaks).hasSize(1);
    }

    /** The client's move may reach the server on either side of a tick. */
    @Test
    void aJumpThatArrivesBetweenTheTickAndTheSwingSlowsThatSwing() {
        Mine mine = Mine.of("").dig(1, TICKS - 1);
        mine.miner.digs.excuse();
        mine.server.afterClients = () -> mine.miner.airborne = true;

        assertThat(mine.dig(1, 1).miner.digs.breaks).isEmpty();
    }
}
