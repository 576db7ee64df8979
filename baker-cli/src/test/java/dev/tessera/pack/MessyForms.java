package dev.tessera.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.pack.png.Image;
import dev.tessera.pack.png.PngDecoder;
import dev.tessera.pack.png.PngWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Ways of saving a pack that must not change what is baked from it. */
final class MessyForms {
    private static final String JSON = ".*\\.(json|mcmeta)";
    private static final String BLOCK_PNG = ".*/block/.*\\.png";

    /** Saves the pack at or beside the given path. */
    interface Form {
        Path save(PackFiles pack, Path path) throws IOException;
    }

    private final Map<String, Form> forms = new LinkedHashMap<>();

    static Map<String, Form> all() {
        MessyForms all = new MessyForms();
        all.archives();
        all.texts();
        all.images();
        return all.forms;
    }

    private void archives() {
        forms.put("an odd file name", (pack, path) -> pack.zip(path.resolveSibling("[1.21] my pack #2 100%.ZIP.txt")));
        forms.put(
                "a folder in a folder",
                (pack, path) -> wrapped(pack, "My Pack/").folder(path));
        zipped("wrapped twice", pack -> wrapped(pack, "assets/Päck v2/"));
        zipped("backslashes", pack -> wrapped(pack, "Pack/").renamed(name -> name.replace('/', '\\')));
        zipped("dots and slashes", pack -> wrapped(pack, "./").renamed(name -> name.replace("/models", "//models")));
        zipped("absolute entries", pack -> wrapped(pack, "/"));
        zipped("no pack.mcmeta", pack -> wrapped(pack, "").without("pack.mcmeta"));
        zipped("litter", MessyForms::littered);
        zipped(
                "all in an overlay",
                pack -> wrapped(pack, "v1.21/")
                        .with("pack.mcmeta", "{'overlays':{'entries':[{'directory':'v1.21','formats':[1,99]}]}}"));
        for (String[] named : new String[][] {{"IBM437", "Größe"}, {"Shift_JIS", "ソフト表"}, {"IBM866", "Пак"}}) {
            forms.put(
                    "names in " + named[0],
                    (pack, path) -> wrapped(pack, named[1] + "/").zip(path, Charset.forName(named[0])));
        }
        forms.put("names falsely marked as UTF-8", (pack, path) -> {
            String bytes = Files.readString(wrapped(pack, "CafeWrapper/").zip(path), ISO_8859_1);
            return Files.writeString(path, bytes.replace("CafeWrapper", "CaféWrapper"), ISO_8859_1);
        });
        forms.put("Zip64, stored", MessyForms::zip64);
    }

    private void texts() {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            encoded(charset + " with a mark", "\uFEFF", charset);
        }
        encoded("UTF-16 without a mark", "", "UTF-16LE");
        encoded("Windows-1252", "// café\n", "windows-1252");
        encoded("Shift JIS", "// 表示\n", "Shift_JIS");
        json("comments", text -> "/* top */" + text.replace("\n", " // it's \"fine\"\r\n"));
        json("trailing commas", text -> text.replaceAll("(\\s*[]}])", ",$1"));
        json("trailing text", text -> text + "}\nMade with an editor");
        json("unknown keys", text -> text.replaceFirst("\\{", "{\"credit\": [1, {\"by\": null}],"));
        zipped(
                "a credit that ends in half a backslash",
                pack -> pack.edited(
                        JSON,
                        bytes -> new String(bytes, UTF_8)
                                .replaceFirst("\\{", "{\"credit\": \"能力表\", \"by\": \"ソフト\",")
                                .getBytes(Charset.forName("Shift_JIS"))));
        json("a Windows path as a comment", text -> text.replaceFirst("\\{", "{\"from\": \"C:\\\\users\\\\me\","));
    }

    private void images() {
        png("16 bits", image -> new PngWriter(6, 16).write(image));
        png("interlaced", image -> new PngWriter(6, 8).interlaced(true).write(image));
        png("bad checksums", image -> new PngWriter(6, 8).withBadChecksums().write(image));
        png("a palette with tRNS", MessyForms::indexed);
        for (int scale : new int[] {3, 4}) {
            png(scale + " times the size", image -> new PngWriter(6, 8).write(scaled(image, scale)));
        }
        zipped("animation strips", pack -> {
            PackFiles strips = pack.edited(BLOCK_PNG, bytes -> new PngWriter(6, 8).write(secondOfTwo(decode(bytes))));
            pack.files().keySet().stream()
                    .filter(name -> name.matches(BLOCK_PNG))
                    .forEach(name -> strips.with(name + ".mcmeta", "{'animation':{'frames':[1,0]}}"));
            return strips;
        });
    }

    private void zipped(String name, UnaryOperator<PackFiles> change) {
        forms.put(name, (pack, path) -> change.apply(pack).zip(path));
    }

    private void encoded(String name, String start, String charset) {
        zipped(
                name,
                pack -> pack.edited(
                        JSON, bytes -> (start + new String(bytes, UTF_8)).getBytes(Charset.forName(charset))));
    }

    private void json(String name, UnaryOperator<String> change) {
        zipped(
                name,
                pack -> pack.edited(
                        JSON, bytes -> change.apply(new String(bytes, UTF_8)).getBytes(UTF_8)));
    }

    private void png(String name, Function<Image, byte[]> encode) {
        zipped(name, pack -> pack.edited(BLOCK_PNG, bytes -> encode.apply(decode(bytes))));
    }

    private static PackFiles wrapped(PackFiles pack, String folder) {
        return pack.renamed(name -> folder + name);
    }

    private static PackFiles littered(PackFiles pack) {
        PackFiles littered = wrapped(pack, "Pack/");
        for (String name : pack.files().keySet()) {
            String hidden = name.replaceFirst("[^/]+$", "._$0");
            for (String litter : List.of("__MACOSX/Pack/" + hidden, "Pack/" + hidden, "Pack/" + name + "~")) {
                littered.with(litter, new byte[] {0, 5, 22, 7});
            }
            littered.with("Pack/" + name.replaceFirst("\\.\\w+$", " - Copy (1)$0"), "junk");
        }
        return littered.with(".DS_Store", "").with("Pack/assets/Thumbs.db", "").with("Read me?.txt", "");
    }

    private static Path zip64(PackFiles pack, Path path) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(path)) {
            zip.setUseZip64(Zip64Mode.Always);
            zip.setMethod(ZipArchiveOutputStream.STORED);
            zip.setComment("a comment");
            for (Map.Entry<String, byte[]> file : pack.files().entrySet()) {
                zip.putArchiveEntry(new ZipArchiveEntry(file.getKey()));
                zip.write(file.getValue());
                zip.closeArchiveEntry();
            }
        }
        return path;
    }

    private static byte[] indexed(Image image) {
        List<Integer> colours =
                Arrays.stream(image.toArray()).distinct().boxed().toList();
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.size());
        ByteBuffer alphas = ByteBuffer.allocate(colours.size());
        for (int argb : colours) {
            alphas.put((byte) (argb >> 24));
            palette.put((byte) (argb >> 16)).putShort((short) argb);
        }
        return new PngWriter(3, colours.size() <= 16 ? 4 : 8)
                .with("PLTE", palette.array())
                .with("tRNS", alphas.array())
                .write(image.width(), image.height(), (x, y) -> new int[] {colours.indexOf(image.argb(x, y))});
    }

    private static Image scaled(Image image, int scale) {
        int side = image.width() * scale;
        return new Image(
                side,
                IntStream.range(0, side * side)
                        .map(i -> image.argb(i % side / scale, i / side / scale))
                        .toArray());
    }

    private static Image secondOfTwo(Image image) {
        int[] frame = image.toArray();
        return new Image(
                image.width(),
                IntStream.concat(Arrays.stream(frame).map(argb -> ~argb), Arrays.stream(frame))
                        .toArray());
    }

    private static Image decode(byte[] png) {
        try {
            return PngDecoder.decode(png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
