package dev.tessera.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.engine.Blocks;
import dev.tessera.engine.server.ClientKind;
import dev.tessera.piece.Route;
import org.junit.jupiter.api.Test;

class OnlookersTest {
    private static final String NEARBY = "viewers: {radius: 8}\n";

    @Test
    void byDefaultOnlyTheMinerSeesIt() {
        Mine mine = Mine.of("");
        mine.server.join(0);

        assertThat(mine.dig(1, 5).lattice().viewers).containsExactly(mine.miner);
    }

    @Test
    void theNearestAreChosenUpToTheLimitAndGetTheirBlockBack() {
        Mine mine = Mine.of("viewers: {radius: 8, max: 2}");
        SimPlayer far = mine.server.join(-1.5);
        SimPlayer nearest = mine.server.join(1.5);
        SimPlayer near = mine.server.join(0);
        mine.dig(1, 5);

        assertThat(mine.lattice().viewers).containsExactly(mine.miner, nearest, near);
        assertThat(near.client.view[1]).isEqualTo(Blocks.BARRIER);
        assertThat(far.client.view[1]).isEqualTo(Blocks.DEEPSLATE);
        mine.finish();
    }

    @Test
    void nobodyBeyondTheRadiusOrWhoHasOptedOutSeesIt() {
        Mine mine = Mine.of(NEARBY);
        mine.server.join(0).x = 10;
        mine.server.join(0).bypass = true;
        mine.server.join(0).kind = ClientKind.UNSUPPORTED;
        mine.server.toggles.setPlayer(mine.server.join(0).id(), false);

        assertThat(mine.dig(1, 5).lattice().viewers).containsExactly(mine.miner);
    }

    @Test
    void aMinerBehindTheBlocksIsNotGivenAway() {
        Mine mine = Mine.of(NEARBY);
        // This side of the row shows the block, but the row stands between the two players.
        mine.server.join(6);

        assertThat(mine.dig(1, 5).lattice().viewers).containsExactly(mine.miner);
    }

    @Test
    void aBlockThatOnlyTheMinerCanSeeIsNotGivenAway() {
        Mine mine = Mine.of(NEARBY);
        // In line with the row, where the blocks before it hide every face that is turned this way.
        mine.server.join(3.01).x = 7;

        assertThat(mine.dig(1, 5).lattice().viewers).containsExactly(mine.miner);
        assertThat(mine.dig(3, 2).server.lattices().get(1).viewers).hasSize(2);
    }

    @Test
    void aVanishedMinerStaysHiddenEvenIfTheyVanishMidway() {
        Mine mine = Mine.of(NEARBY);
        SimPlayer onlooker = mine.server.join(0);
        mine.dig(1, 5).miner.vanished = true;
        mine.dig(1, 10);

        assertThat(onlooker.client.view[1]).isEqualTo(Blocks.DEEPSLATE);
        assertThat(onlooker.screen.entities).isEmpty();
        assertThat(mine.dig(2, 2).server.lattices().get(1).viewers).containsExactly(mine.miner);
    }

    @Test
    void eachRouteIsOneSceneAndAllTakeOnePlaceUnderTheCap() {
        Mine mine = Mine.of(NEARBY + "resourcePack: {assumeLoaded: true}");
        mine.server.join(0);
        mine.server.join(0).kind = ClientKind.WITH_PACK;
        mine.server.join(0).kind = ClientKind.WITH_PACK;
        mine.dig(1, 5);

        assertThat(mine.server.lattices())
                .allMatch(scene -> scene.viewers.size() == 2 && scene.bundles.size() == 1)
                .extracting(scene -> scene.form)
                .containsExactlyInAnyOrder(Route.PACK, Route.HEADS);
        assertThat(mine.server.engine.animations()).isEqualTo(1);
        assertThat(mine.server.engine.entities()).isEqualTo(112);
    }

    @Test
    void someoneWhoCouldResumeThisBlockUnannouncedGetsNoBarrierEvenAfterAnInstantBreak() {
        Mine mine = Mine.of(NEARBY).dig(1, 3).release(1);
        mine.client.tool = 100;
        mine.dig(3, 1).release(10);
        SimPlayer other = mine.server.join(0);
        other.client.aim = 1;
        other.client.holding = true;
        mine.server.run(8);

        assertThat(mine.miner.digs.breaks).hasSize(1);
        assertThat(other.client.view[1]).isEqualTo(Blocks.BARRIER);
        assertThat(mine.client.view[1]).isEqualTo(Blocks.DEEPSLATE);
    }

    @Test
    void anOnlookerWhoJoinsInIsNotStalledByTheMinersBarrier() {
        Mine mine = Mine.of(NEARBY);
        SimPlayer helper = mine.server.join(0);
        mine.dig(1, 5);
        helper.client.tool = 3;
        helper.client.aim = 1;
        helper.client.holding = true;
        mine.dig(1, 13);

        assertThat(helper.digs.breaks).hasSize(1);
        assertThat(mine.miner.digs.breaks).isEmpty();
        mine.finish();
    }
}
