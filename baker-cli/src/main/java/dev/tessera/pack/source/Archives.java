package dev.tessera.pack.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Picks a zip reader: the JDK's, which every JVM has loaded already, or a slower one for what the JDK refuses. */
final class Archives {
    private Archives() {}

    static Source open(Path file) throws IOException {
        ZipDirectory directory = ZipDirectory.find(file).orElse(null);
        if (directory == null) {
            throw new IOException(notZip(file));
        }
        directory.checkLimit(Source.MAX_ENTRIES);
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            try {
                return new PlainZip(file);
            } catch (ZipException | EOFException e) {
                return tolerant(file, directory);
            }
        }
        return tolerant(file, directory);
    }

    private static Source tolerant(Path file, ZipDirectory directory) throws IOException {
        directory.checkLimit(TolerantZip.MAX_TOLERATED_ENTRIES);
        return new TolerantZip(file);
    }

    static IOException tooMany(int limit) {
        return new IOException("it is over the limit of " + limit + " files; give only the pack itself");
    }

    private static String notZip(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(16), ISO_8859_1);
        }
        if (start.isEmpty()) {
            return "the file is empty; download or zip it again";
        } else if (start.startsWith("PK")) {
            return "the zip is cut short; download or zip it again";
        } else if (start.startsWith("Rar!") || start.startsWith("7z") || start.startsWith("\037\213")) {
            return "a RAR, 7z or gzip archive, not a zip; unpack it and give the folder";
        } else if (start.stripLeading().startsWith("<")) {
            return "a web page, not a zip; download the pack again";
        }
        return "not a zip; a pack is a folder, a zip or a client jar";
    }
}
