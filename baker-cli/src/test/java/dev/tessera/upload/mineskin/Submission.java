package dev.tessera.upload.mineskin;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import mockwebserver3.RecordedRequest;
import okhttp3.MediaType;
import okhttp3.MultipartReader;
import okio.Buffer;

/**
 * The form of a {@code POST /v2/queue}.
 *
 * @param argb null unless the file is a PNG of a skin's size, in bytes and in pixels
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Submission(Map<String, String> fields, byte[] file, int[] argb) {
    private static final Pattern FIELD = Pattern.compile("; name=\"([^\"]*)\"");

    static Submission parse(RecordedRequest request, MediaType type) throws IOException {
        Map<String, String> fields = new HashMap<>();
        byte[] file = null;
        try (MultipartReader parts =
                new MultipartReader(new Buffer().write(request.getBody()), type.parameter("boundary"))) {
            for (MultipartReader.Part part = parts.nextPart(); part != null; part = parts.nextPart()) {
                String disposition = part.headers().get("Content-Disposition");
                Matcher name = FIELD.matcher(disposition);
                if (name.find() && !disposition.contains("filename=")) {
                    fields.put(name.group(1), part.body().readUtf8());
                } else if (name.group(1).equals("file")
                        && "image/png".equals(part.headers().get("Content-Type"))) {
                    file = part.body().readByteArray();
                }
            }
        }
        return new Submission(fields, file, file == null ? null : decode(file));
    }

    boolean hasValidFields() {
        return fields.size() <= 5
                && fields.getOrDefault("name", "unnamed").matches("[A-Za-z0-9_. -]{1,48}")
                && fields.getOrDefault("visibility", "public").matches("public|unlisted|private")
                && fields.getOrDefault("variant", "unknown").matches("classic|slim|unknown");
    }

    private static int[] decode(byte[] file) throws IOException {
        if (file.length < 100 || file.length > 20_000) {
            return null;
        }
        BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file)));
        boolean fits = image != null && image.getWidth() == 64 && (image.getHeight() == 64 || image.getHeight() == 32);
        return fits ? image.getRGB(0, 0, 64, image.getHeight(), null, 0, 64) : null;
    }
}
