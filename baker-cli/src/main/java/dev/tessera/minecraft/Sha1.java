package dev.tessera.minecraft;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digest by which Mojang names its files. */
final class Sha1 {
    static final String PATTERN = "[0-9a-f]{40}";

    private Sha1() {}

    /** Copies the stream and returns its digest. It stops soon after the limit, so an endless one ends too. */
    static String copy(InputStream in, OutputStream out, long limit) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-1", e);
        }
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(buffer); count >= 0; count = total > limit ? -1 : in.read(buffer)) {
            digest.update(buffer, 0, count);
            out.write(buffer, 0, count);
            total += count;
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
