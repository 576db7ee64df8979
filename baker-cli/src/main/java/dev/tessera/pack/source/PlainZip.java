package dev.tessera.pack.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip read by the JDK. Names not marked as UTF-8 are read as Latin-1, in which no byte is an error. */
final class PlainZip implements Source {
    private final ZipFile zip;

    PlainZip(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), ISO_8859_1);
    }

    @Override
    public void forEachName(Consumer<String> action) throws IOException {
        if (zip.size() > MAX_ENTRIES) {
            throw Archives.tooMany(MAX_ENTRIES);
        }
        try {
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                action.accept(entries.nextElement().getName());
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("the zip's list of files is damaged; unpack it and give the folder", e);
        }
    }

    @Override
    public InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
