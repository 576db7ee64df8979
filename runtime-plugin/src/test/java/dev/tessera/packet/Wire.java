package dev.tessera.packet;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads what the encoder wrote. Independent decoders check the layouts in {@code scripts/e2e}. */
final class Wire {
    static final String DELIMITER = "00";

    private Wire() {}

    /** Each packet in hexadecimal, without its length. */
    static List<String> hex(Packets packets) {
        List<String> all = new ArrayList<>();
        packets.forEach((bytes, offset, length) -> all.add(HexFormat.of().formatHex(bytes, offset, offset + length)));
        return all;
    }

    static ByteBuffer bytes(String hex) {
        return ByteBuffer.wrap(HexFormat.of().parseHex(hex));
    }

    static int varInt(ByteBuffer in) {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Takes one length-prefixed packet. */
    static byte[] frame(ByteBuffer in) {
        byte[] body = new byte[varInt(in)];
        in.get(body);
        return body;
    }
}
