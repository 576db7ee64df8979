package dev.tessera.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.engine.Blocks;
import dev.tessera.engine.Engine;
import dev.tessera.engine.PlayResult;
import dev.tessera.engine.server.BlockPos;
import java.util.List;
import org.junit.jupiter.api.Test;

class EffectTest {
    private final Mine mine = new Mine("limits: {maxConcurrentFakeBlocks: 1}\nmaterials: {disabled: [stone]}");
    private final Engine engine = mine.server.engine;
    private final BlockPos cell = mine.server.world.pos(2);
    private final List<SimPlayer> viewers = List.of(mine.miner);

    @Test
    void anEffectCrumblesOverTheDurationAndChangesNoBlock() {
        assertThat(engine.play(cell, Blocks.STONE, List.of(mine.miner, mine.miner)))
                .isEqualTo(PlayResult.PLAYING);

        assertThat(mine.release(8).meanSize()).isBetween(0.2, 0.8);
        mine.release(7).server.requireNothingLeft();
        assertThat(mine.miner.screen.barriersSent).isZero();
    }

    @Test
    void aDisplayStandsStillForItsTime() {
        engine.display(cell, Blocks.STONE, viewers, 100);

        assertThat(mine.release(100).sizes()).hasSize(56).containsOnly(1f);
        mine.release(3).server.requireNothingLeft();
    }

    @Test
    void eachRefusalSaysWhy() {
        assertThat(engine.play(cell, Blocks.UNBAKED, viewers)).isEqualTo(PlayResult.NOT_BAKED);
        assertThat(engine.play(cell, "not a [state", viewers)).isEqualTo(PlayResult.NOT_BAKED);
        assertThat(engine.play(cell, Blocks.UNHOSTED, viewers)).isEqualTo(PlayResult.NO_VIEWERS);
        assertThat(engine.play(cell, Blocks.STONE, List.of())).isEqualTo(PlayResult.NO_VIEWERS);
        assertThat(engine.play(mine.server.otherWorld.pos(2), Blocks.STONE, viewers))
                .isEqualTo(PlayResult.NO_VIEWERS);
        engine.play(cell, Blocks.STONE, viewers);
        assertThat(engine.play(cell, Blocks.STONE, viewers)).isEqualTo(PlayResult.LIMIT_REACHED);
        engine.stop();
        assertThat(engine.play(cell, Blocks.STONE, viewers)).isEqualTo(PlayResult.UNAVAILABLE);
    }
}
