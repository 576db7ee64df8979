package dev.tessera.geometry;

import static dev.tessera.geometry.Direction.EAST;
import static dev.tessera.geometry.Direction.NORTH;
import static dev.tessera.geometry.Direction.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RotationTest {
    @Test
    void theNumberingIsFrozen() {
        String upThenEast = Rotation.ALL.stream()
                .map(r -> r.apply(UP).name().substring(0, 1)
                        + r.apply(EAST).name().charAt(0))
                .collect(Collectors.joining(" "));
        assertThat(upThenEast).isEqualTo("UE UN UW US DE DS DW DN NE ND NW NU SE SU SW SD WU WN WD WS ED EN EU ES");
    }

    @Test
    void blockStateRotationsTurnAsTheClientDoes() {
        assertThat(Rotation.ofBlockState(90, 0, 0).apply(UP)).isEqualTo(NORTH);
        assertThat(Rotation.ofBlockState(0, 90, 0).apply(NORTH)).isEqualTo(EAST);
        assertThat(Rotation.ofBlockState(0, 0, 90).apply(UP)).isEqualTo(EAST);
        assertThat(Rotation.ofBlockState(90, 90, 0).apply(UP)).isEqualTo(EAST);
        assertThat(Rotation.ofBlockState(-90, 450, 0)).isSameAs(Rotation.ofBlockState(270, 90, 0));
    }

    @Test
    void productsAndInversesAgreeWithApplyingInTurn() {
        for (Rotation first : Rotation.ALL) {
            assertThat(first.then(first.inverse())).isSameAs(Rotation.NONE);
            for (Rotation next : Rotation.ALL) {
                for (Direction face : Direction.ALL) {
                    assertThat(first.then(next).apply(face)).isEqualTo(next.apply(first.apply(face)));
                    assertThat(first.then(next).quarterTurns(face))
                            .isEqualTo((first.quarterTurns(face) + next.quarterTurns(first.apply(face))) % 4);
                }
            }
        }
    }

    @Test
    void eachQuaternionTurnsVectorsLikeItsRotation() {
        for (Rotation rotation : Rotation.ALL) {
            Quaternion q = rotation.quaternion();
            for (Direction d : Direction.ALL) {
                double tx = 2.0 * (q.y() * d.z() - q.z() * d.y());
                double ty = 2.0 * (q.z() * d.x() - q.x() * d.z());
                double tz = 2.0 * (q.x() * d.y() - q.y() * d.x());
                Direction to = rotation.apply(d);
                assertThat(List.of(
                                d.x() + q.w() * tx + q.y() * tz - q.z() * ty - to.x(),
                                d.y() + q.w() * ty + q.z() * tx - q.x() * tz - to.y(),
                                d.z() + q.w() * tz + q.x() * ty - q.y() * tx - to.z()))
                        .allSatisfy(error -> assertThat(error).isCloseTo(0, within(1e-6)));
            }
        }
    }
}
