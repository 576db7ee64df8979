package dev.tessera.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digest by which Mojang names its files, and clients check a resource pack. */
public final class Sha1 {
    public static final String PATTERN = "[0-9a-f]{40}";

    private Sha1() {}

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-1", e);
        }
    }

    public static String of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return copy(in, OutputStream.nullOutputStream(), Long.MAX_VALUE);
        }
    }

    /** Copies the stream and returns its digest. It stops soon after the limit, so an endless one ends too. */
    public static String copy(InputStream in, OutputStream out, long limit) throws IOException {
        MessageDigest digest = newDigest();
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
