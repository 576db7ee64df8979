package dev.tessera.verify;

import dev.tessera.face.Cube;
import dev.tessera.io.Failures;
import dev.tessera.manifest.Skin;
import dev.tessera.pack.png.Image;
import dev.tessera.pack.png.PngDecoder;
import dev.tessera.skin.BakeFolder;
import dev.tessera.skin.SkinImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks that a skin's file is the very image that its hash names. */
final class SkinCheck {
    /** MineSkin takes nothing larger. */
    private static final int MAX_BYTES = 20_000;

    private SkinCheck() {}

    /** The head in the file, or nothing after reporting a fault. */
    static Optional<Cube> read(BakeFolder folder, Skin skin, Consumer<String> faults) {
        Path file = folder.skin(skin);
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new IOException("it is too large for a skin");
            }
            byte[] png = Files.readAllBytes(file);
            Image image = PngDecoder.decode(png);
            if (image.width() != SkinImage.SIZE || image.height() != SkinImage.SIZE) {
                throw new IOException("it is not 64×64");
            }
            Cube head = SkinImage.head(image.toArray());
            SkinImage repainted = SkinImage.paint(head);
            if (!repainted.hash().equals(skin.hash()) || !Arrays.equals(repainted.png(), png)) {
                throw new IOException("its content does not match its hash");
            }
            return Optional.of(head);
        } catch (IOException e) {
            faults.accept(file + ": " + Failures.reason(e));
            return Optional.empty();
        }
    }
}
