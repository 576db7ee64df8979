package dev.tessera.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tessera.pack.png.Image;
import dev.tessera.pack.png.PngWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A pack in memory, to be saved as a folder or a zip. */
public record PackFiles(Map<String, byte[]> files) {
    public PackFiles() {
        this(new LinkedHashMap<>());
    }

    public static PackFiles read(Path folder) throws IOException {
        PackFiles pack = new PackFiles();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                pack.with(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return pack;
    }

    public PackFiles with(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    /** Single quotes stand for double ones. */
    public PackFiles with(String name, String json) {
        return with(name, json.replace('\'', '"').getBytes(UTF_8));
    }

    public PackFiles with(Kind kind, String id, String json) {
        return with(kind.file(ResourceId.of(id)), json);
    }

    public PackFiles withTexture(String id, int width, int... argb) {
        return with(Kind.TEXTURE.file(ResourceId.of(id)), new PngWriter(6, 8).write(new Image(width, argb)));
    }

    public PackFiles without(String... names) {
        Arrays.stream(names).forEach(files::remove);
        return this;
    }

    public PackFiles renamed(UnaryOperator<String> rename) {
        PackFiles pack = new PackFiles();
        files.forEach((name, content) -> pack.with(rename.apply(name), content));
        return pack;
    }

    /** Changes the content of every file whose name matches. */
    public PackFiles edited(String names, UnaryOperator<byte[]> edit) {
        PackFiles pack = new PackFiles();
        files.forEach((name, content) -> pack.with(name, name.matches(names) ? edit.apply(content) : content));
        return pack;
    }

    public Path folder(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    public Path zip(Path file) throws IOException {
        return zip(file, UTF_8);
    }

    public Path zip(Path file, Charset names) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), names)) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                ZipEntry stored = new ZipEntry(entry.getKey());
                stored.setTime(1_700_000_000_000L);
                zip.putNextEntry(stored);
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
