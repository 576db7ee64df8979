package dev.tessera.packet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireBufferTest {
    @ParameterizedTest
    @CsvSource({
        "0, 00",
        "127, 7f",
        "128, 8001",
        "16383, ff7f",
        "16384, 808001",
        "2097152, 80808001",
        "2147483647, ffffffff07",
        "-1, ffffffff0f"
    })
    void varIntsTakeSevenBitsAByte(int value, String hex) {
        WireBuffer out = new WireBuffer(0);
        out.writeVarInt(value);
        assertThat(HexFormat.of().formatHex(out.toArray())).isEqualTo(hex);
    }

    @Test
    void framesOfAnyLengthComeBackWholeWhateverSizeWasExpected() {
        Random random = new Random(1);
        int[] edges = {1, 127, 128, 16_383, 16_384};
        for (int round = 0; round < 50; round++) {
            WireBuffer out = new WireBuffer(random.nextInt(300));
            List<String> written = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                byte[] body = new byte[random.nextBoolean() ? edges[random.nextInt(5)] : 1 + random.nextInt(400)];
                random.nextBytes(body);
                int frame = out.beginFrame();
                out.writeBytes(body);
                out.writeZeros(i % 2);
                out.endFrame(frame);
                written.add(HexFormat.of().formatHex(body) + "00".repeat(i % 2));
            }
            Packets packets = out.toPackets(written.size());

            assertThat(Wire.hex(packets)).isEqualTo(written);
            ByteBuffer frames = packets.frames();
            written.forEach(hex ->
                    assertThat(HexFormat.of().formatHex(Wire.frame(frames))).isEqualTo(hex));
            assertThat(frames.hasRemaining()).isFalse();
        }
    }
}
