package dev.tessera.packet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Rotation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayEncoderTest {
    private static final Pose DEFAULTS = new Pose(0, 0, 0, 1, Rotation.NONE);
    private static final byte[] ITEM = {0x42};

    private final DisplayEncoder encoder = new DisplayEncoder(Protocol.VERIFIED.get(0), 0);

    @Test
    void aSpawnLeavesOutWhatIsDefault() {
        encoder.spawn(5, 1, 2, -2, DEFAULTS, DisplayEncoder.WORLD_LIGHT, ITEM);

        assertThat(Wire.hex(encoder.finish()))
                .containsExactly(
                        Wire.DELIMITER,
                        hex("01 05 7e55e7a000008000 8000000000000005 45"
                                + " 3ff0000000000000 4000000000000000 c000000000000000 000000 00 000000000000"),
                        hex("5d 05 1707 42 ff"),
                        Wire.DELIMITER);
    }

    @Test
    void darknessIsNotADefault() {
        encoder.spawn(5, 0, 0, 0, DEFAULTS, 0, ITEM);

        assertThat(Wire.hex(encoder.finish())).contains(hex("5d 05 1001 00 1707 42 ff"));
    }

    @Test
    void aRetargetSendsEvenItsDefaults() {
        encoder.retarget(5, 0, 0, DEFAULTS);

        assertThat(Wire.hex(encoder.finish()))
                .contains(hex("5d 05 0801 00 0901 00 0b1d 000000000000000000000000 0c1d 3f8000003f8000003f800000 ff"));
    }

    @Test
    void anEmptyBatchOpensNoBundle() {
        assertThat(encoder.finish().size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1352, 2047, 2048, 2049, 4096})
    void noBundleExceedsTheClientsLimitOrPartsASpawnFromItsItem(int displays) {
        for (int id = 0; id < displays; id++) {
            encoder.spawn(id, 0, 0, 0, DEFAULTS, 0, ITEM);
        }
        Packets packets = encoder.finish();
        List<String> all = Wire.hex(packets);

        List<Integer> bundles = new ArrayList<>();
        for (int open = 0; open < all.size(); ) {
            assertThat(all.get(open)).isEqualTo(Wire.DELIMITER);
            int size = all.subList(open + 1, all.size()).indexOf(Wire.DELIMITER);
            assertThat(size).isBetween(2, 4096).isEven();
            bundles.add(size);
            open += size + 2;
        }
        assertThat(bundles).hasSize((displays + 2047) / 2048);
        assertThat(all).hasSize(packets.count()).hasSize(2 * displays + 2 * bundles.size());
    }

    @ParameterizedTest
    @FieldSource("dev.tessera.packet.Protocol#VERIFIED")
    void theSizeEstimatesHoldInTheWorstCase(Protocol protocol) {
        Pose pose = new Pose(1, 1, 1, 2, Rotation.of(7));
        DisplayEncoder spawn = new DisplayEncoder(protocol, 0);
        spawn.spawn(-1, 0, 0, 0, pose, 15 << 20 | 15 << 4, new byte[200]);
        DisplayEncoder retarget = new DisplayEncoder(protocol, 0);
        retarget.retarget(-1, -1, Integer.MAX_VALUE, pose);

        int delimiters = 4;
        assertThat(spawn.finish().size() - delimiters).isLessThanOrEqualTo(DisplayEncoder.SPAWN_BYTES + 200);
        assertThat(retarget.finish().size() - delimiters).isLessThanOrEqualTo(DisplayEncoder.RETARGET_BYTES);
    }

    private static String hex(String spaced) {
        return spaced.replace(" ", "");
    }
}
