package dev.tessera.original;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Reads a {@code .ztsra}: a zip of big-endian records, each opening with {@code TSRA}, a version, a kind and two spare
 * bytes. A string is its length in two bytes, then UTF-8.
 */
final class HeadsArchive {
    private static final int MAGIC = 0x54535241;
    private static final int VERSION = 1;
    private static final int MANIFEST = 1;
    private static final int BLOCK = 2;
    private static final int SKIN = 3;
    private static final String SUFFIX = ".tsra";
    /** Ten times what a block takes at the finest grid. */
    private static final int LONGEST_RECORD = 1 << 20;

    private final List<OriginalHeads.Block> blocks = new ArrayList<>();
    private final Map<String, String> textures = new HashMap<>();
    private int grid;

    private HeadsArchive() {}

    static OriginalHeads read(Path file) throws IOException {
        HeadsArchive archive = new HeadsArchive();
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                ZipFile zip = open(channel)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
                // macOS adds a "._" twin of each file to a zip.
                if (!entry.isDirectory() && !name.startsWith("._")) {
                    archive.readEntry(name, content(zip, entry));
                }
            }
        }
        return new OriginalHeads(archive.grid, archive.blocks, archive.textures);
    }

    private static ZipFile open(SeekableByteChannel channel) throws Damage {
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | IllegalArgumentException e) {
            throw new Damage("the archive is cut short or damaged");
        }
    }

    private static byte[] content(ZipFile zip, ZipArchiveEntry entry) throws Damage {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LONGEST_RECORD);
            CRC32 crc = new CRC32();
            crc.update(bytes);
            if (crc.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return bytes;
        } catch (IOException | IllegalArgumentException e) {
            throw new Damage(entry.getName() + " is damaged or larger than 1 MB");
        }
    }

    private void readEntry(String name, byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            if (bytes.length < Integer.BYTES || in.readInt() != MAGIC) {
                if (name.endsWith(SUFFIX)) {
                    throw new Damage(name + " does not begin with TSRA");
                }
                return;
            }
            int version = in.readUnsignedByte();
            int kind = in.readUnsignedByte();
            in.skipNBytes(2);
            if (version != VERSION) {
                throw new Damage(name + " is in format " + version + ", and only " + VERSION + " is known");
            }
            switch (kind) {
                case MANIFEST -> grid = in.readUnsignedByte();
                case BLOCK -> blocks.add(readBlock(in));
                case SKIN -> readSkin(name.replace(SUFFIX, ""), in);
                default -> throw new Damage(name + " is a record of an unknown kind");
            }
        } catch (EOFException e) {
            throw new Damage(name + " ends too early");
        }
    }

    private static OriginalHeads.Block readBlock(DataInputStream in) throws IOException {
        String id = string(in);
        List<OriginalHeads.Chunk> chunks = new ArrayList<>();
        for (int i = in.readUnsignedShort(); i > 0; i--) {
            chunks.add(new OriginalHeads.Chunk(
                    in.readUnsignedByte(), in.readUnsignedByte(), in.readUnsignedByte(), string(in)));
        }
        Map<String, OriginalHeads.Turn> turns = new HashMap<>();
        for (int i = in.readUnsignedShort(); i > 0; i--) {
            turns.put(string(in), new OriginalHeads.Turn(in.readShort(), in.readShort()));
        }
        return new OriginalHeads.Block(id, chunks, turns);
    }

    /** Two bytes of unknown use, MineSkin's id, then the property and its signature, with four-byte lengths. */
    private void readSkin(String key, DataInputStream in) throws IOException {
        in.skipNBytes(2);
        in.skipNBytes(in.readUnsignedShort());
        textures.put(key, TextureProperty.hash(key, string(in, in.readInt())));
    }

    private static String string(DataInputStream in) throws IOException {
        return string(in, in.readUnsignedShort());
    }

    private static String string(DataInputStream in, int length) throws IOException {
        if (length < 0 || length > in.available()) {
            throw new EOFException();
        }
        return new String(in.readNBytes(length), UTF_8);
    }
}
