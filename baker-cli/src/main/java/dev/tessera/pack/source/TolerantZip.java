package dev.tessera.pack.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A zip that the JDK refuses: names falsely marked as UTF-8, odd extra fields, Deflate64 or bzip2. */
final class TolerantZip implements Source {
    /** Lower than the usual limit, since this reader keeps several objects for each entry. */
    static final int MAX_TOLERATED_ENTRIES = 100_000;

    private final ZipFile zip;

    TolerantZip(Path file) throws IOException {
        try {
            zip = ZipFile.builder()
                    .setPath(file)
                    .setCharset(ISO_8859_1)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException("the zip is damaged; download or zip it again", e);
        }
    }

    @Override
    public void forEachName(Consumer<String> action) throws IOException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw new IOException("the zip needs a password; unpack it and give the folder");
            }
            action.accept(entry.getName());
        }
    }

    /** Synchronized because finding an entry's data moves the file's position. */
    @Override
    public synchronized InputStream read(String name) throws IOException {
        ZipArchiveEntry last = null;
        for (ZipArchiveEntry entry : zip.getEntries(name)) {
            last = entry;
        }
        if (last == null) {
            throw new NoSuchFileException(name);
        } else if (last.getMethod() > ZipMethod.BZIP2.getCode() || !zip.canReadEntryData(last)) {
            throw new IOException("compressed by a method that the game cannot read either; zip it with Deflate");
        }
        return zip.getInputStream(last);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
