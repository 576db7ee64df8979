package dev.tessera.render;

import dev.tessera.face.Cube;
import dev.tessera.io.Failures;
import dev.tessera.io.InputException;
import dev.tessera.manifest.Skin;
import dev.tessera.pack.png.Image;
import dev.tessera.pack.png.PngDecoder;
import dev.tessera.skin.BakeFolder;
import dev.tessera.skin.SkinImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The heads in a bake's skin files, each read once. */
public final class Heads {
    private static final String WAY_OUT = ". Run `tessera bake` again to write it.";

    private final BakeFolder folder;
    private final Map<Skin, Cube> heads = new HashMap<>();

    public Heads(BakeFolder folder) {
        this.folder = folder;
    }

    public Cube of(Skin skin) {
        return heads.computeIfAbsent(skin, unread -> read(folder.skin(unread)));
    }

    private Cube read(Path file) {
        try {
            Image image = PngDecoder.decode(Files.readAllBytes(file));
            if (image.width() != SkinImage.SIZE || image.height() != SkinImage.SIZE) {
                throw new InputException(
                        file + ": it is " + image.width() + "x" + image.height() + ", but a skin is 64x64" + WAY_OUT);
            }
            return SkinImage.head(image.toArray());
        } catch (NoSuchFileException e) {
            throw new InputException(
                    file + ": this skin is missing. Keep heads.json beside the skins folder that `tessera bake` wrote."
                            + " A folder from `tessera import` has no skin files, so bake the block to draw it.",
                    e);
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.reason(e) + WAY_OUT, e);
        }
    }
}
