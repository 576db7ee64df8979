package dev.tessera.engine.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tessera.engine.load.Allocations;
import dev.tessera.engine.load.Quarry;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Gaze;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SightTest {
    private interface Solid {
        boolean at(int x, int y, int z);
    }

    private static Quarry world(Solid solid) {
        return new Quarry() {
            @Override
            public boolean occludes(int x, int y, int z) {
                return solid.at(x, y, z);
            }
        };
    }

    private static Gaze eyes(double x, double y, double z, double yaw, double pitch) {
        Gaze eyes = new Gaze();
        eyes.set(x, y, z, yaw, pitch);
        return eyes;
    }

    @Test
    void aRayIsBlockedByExactlyTheCellsThatItsLineMeets() {
        Random random = new Random(1);
        int blocked = 0;
        for (int i = 0; i < 20_000; i++) {
            Gaze from = eyes(
                    random.nextDouble(-3, 3),
                    random.nextDouble(-3, 3),
                    random.nextDouble(-3, 3),
                    random.nextDouble(360),
                    random.nextDouble(-90, 90));
            int x = random.nextInt(-2, 2);
            int y = random.nextInt(-2, 2);
            int z = random.nextInt(-2, 2);
            Quarry world = world((atX, atY, atZ) -> atX == x && atY == y && atZ == z);

            // Stepping and slab intersection are unrelated methods, so each checks the other.
            boolean meets = Aim.isOn(from, new BlockPos(world, x, y, z), 0);
            assertThat(VoxelRay.isClear(
                            world, from, from.x + 20 * from.lookX, from.y + 20 * from.lookY, from.z + 20 * from.lookZ))
                    .isEqualTo(!meets);
            blocked += meets ? 1 : 0;
        }
        assertThat(blocked).isGreaterThan(200);
    }

    @Test
    void aRayDoesNotSlipBetweenBlocksThatShareAnEdge() {
        Quarry diagonalWall = world((x, y, z) -> x + z == 1);

        assertThat(VoxelRay.isClear(diagonalWall, eyes(0.5, 0.5, 0.5, 0, 0), 2.5, 0.5, 2.5))
                .isFalse();
    }

    @Test
    void aBuriedBlockIsSeenOnlyThroughItsOpening() {
        Quarry rock = world((x, y, z) -> !(x > 0 && y == 0 && z == 0) && !(x == -3 && y == 0 && z == 0));
        BlockPos ore = new BlockPos(rock, 0, 0, 0);

        assertThat(VoxelRay.seesBlock(eyes(9.5, 0.7, 0.3, 0, 0), ore)).isTrue();
        assertThat(VoxelRay.seesBlock(eyes(-2.5, 0.7, 0.3, 0, 0), ore)).isFalse();
    }

    @Test
    void aRayAllocatesNothing() {
        BlockPos block = new BlockPos(world((x, y, z) -> false), 30, 20, 10);
        Gaze eyes = eyes(0.5, 0.5, 0.5, 0, 0);
        assertThat(VoxelRay.seesBlock(eyes, block)).isTrue();

        assertThat(Allocations.during(() -> VoxelRay.seesBlock(eyes, block))).isZero();
    }

    @Test
    void anglesFollowTheGame() {
        assertThat(eyes(0, 0, 0, 0, 0).lookZ).isCloseTo(1, within(1e-9));
        assertThat(eyes(0, 0, 0, 90, 0).lookX).isCloseTo(-1, within(1e-9));
        assertThat(eyes(0, 0, 0, 0, 90).lookY).isCloseTo(-1, within(1e-9));
    }

    @Test
    void aimAlongAnAxisOrAFaceIsExact() {
        BlockPos block = new BlockPos(new Quarry(), 0, 0, 3);

        assertThat(Aim.isOn(eyes(0.5, 0.5, 0, 0, 0), block, 0)).isTrue();
        assertThat(Aim.isOn(eyes(0, 0.5, 0, 0, 0), block, 0)).isTrue();
        assertThat(Aim.isOn(eyes(1.2, 0.5, 0, 0, 0), block, 0)).isFalse();
        assertThat(Aim.isOn(eyes(1.2, 0.5, 0, 0, 0), block, 0.5)).isTrue();
        assertThat(Aim.isOn(eyes(0.5, 0.5, 0, 180, 0), block, 0.5)).isFalse();
    }
}
