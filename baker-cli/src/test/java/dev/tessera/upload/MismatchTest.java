package dev.tessera.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tessera.face.Cube;
import dev.tessera.face.FaceImage;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.manifest.Skin;
import dev.tessera.net.HttpClients;
import dev.tessera.skin.SkinImage;
import dev.tessera.upload.mineskin.Fate;
import dev.tessera.upload.mineskin.MineSkinDouble.Route;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MismatchTest extends UploadFixture {
    @Test
    void equalPixelsAreAcceptedUnderTheReturnedHash() throws IOException {
        String hash = bake(1).get(0);
        service.queue.fates.add(Fate.REENCODED);

        assertThat(upload().ending()).isEqualTo(Ending.DONE);

        Skin skin = ManifestReader.read(folder.manifest()).skin(hash);
        assertThat(skin.texture()).isNotEqualTo(hash).isEqualTo(cached().get(hash));
        assertThat(service.queue.textures).containsOnlyKeys(skin.texture());
        assertThat(skinFiles()).containsExactly(folder.skin(skin));
        assertThat(folder.skin(skin)).hasBinaryContent(Bakes.skin(0).png());
        assertThat(count(Route.SUBMIT)).isEqualTo(1);
        assertThat(count(Route.UNKNOWN)).as("calls to the address in the reply").isZero();
    }

    @Test
    void theOldNameLeftByAKilledRunIsRemoved() throws IOException {
        String hash = bake(1).get(0);
        service.queue.fates.add(Fate.REENCODED);
        upload();
        Files.write(folder.skin(new Skin(hash, null)), Bakes.skin(0).png());
        Files.write(folder.skins().resolve("." + hash + ".png.1f.tmp"), new byte[1]);

        upload();

        assertThat(skinFiles()).containsExactly(folder.skin(new Skin(hash, marks().get(hash))));
    }

    @Test
    void otherPixelsAreUploadedAgain() throws IOException {
        String hash = bake(1).get(0);
        service.queue.fates.add(Fate.CORRUPTED);

        assertThat(upload().ending()).isEqualTo(Ending.DONE);
        assertThat(marks()).containsEntry(hash, hash);
        assertThat(count(Route.SUBMIT)).isEqualTo(2);
    }

    @Test
    void otherPixelsAreNeverRecorded() throws IOException {
        List<String> hashes = bake(2);
        service.queue.fates.addAll(Collections.nCopies(3, Fate.CORRUPTED));

        UploadOutcome outcome = upload();

        assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
        assertThat(outcome.failures().get(0).reason()).contains("other pixels");
        assertThat(marks()).containsOnlyKeys(hashes.get(1)).isEqualTo(cached());
    }

    @ParameterizedTest
    @ValueSource(strings = {"abcdefabcdefabcdefabcdefabcdefabcdefabcdef", "..\\heads"})
    void aHashThatCannotBeCheckedIsNotRecorded(String returned) throws IOException {
        String hash = bake(1).get(0);
        service.queue.duplicates.put(hash, returned.repeat(returned.length() < 32 ? 5 : 1));

        assertThat(upload().failures()).hasSize(1);
        assertThat(marks()).isEmpty();
        assertThat(count(Route.SUBMIT)).isEqualTo(3);
    }

    @Test
    void whereProofIsNeededEvenTheRightHashMustBeServed() throws IOException {
        List<String> hashes = bake(2);
        service.queue.duplicates.put(hashes.get(0), hashes.get(0));
        Manifest manifest = ManifestReader.read(folder.manifest());
        OkHttpClient http = HttpClients.create(Map.of());
        Budget budget = new Budget(clock, maxUploads, null, () -> {});
        Progress progress = new Progress(new PrintWriter(log), false, clock);
        MineSkinApi api =
                new MineSkinApi(http, service.url(), ApiKey.from(environment).orElseThrow());

        try (Journal journal = Journal.open(cache, service.textureUrl());
                Claims claims = Claims.beside(Journal.file(cache, service.textureUrl()))) {
            TextureHost textures = new TextureHost(http, service.textureUrl(), budget, progress);
            Session session =
                    new Session(budget, new Ledger(folder, manifest, journal, clock), claims, textures, progress);
            SkinUploader uploader =
                    new SkinUploader(folder, session, new MineSkin(api, service.url(), budget, progress), true);
            for (Skin skin : manifest.skins()) {
                uploader.upload(skin);
            }
        }

        HttpClients.close(http);
        assertThat(cached()).containsOnlyKeys(hashes.get(1));
    }

    @Test
    void greySamplesAreComparedRaw() throws IOException {
        SkinImage skin = SkinImage.paint(Cube.of(face ->
                new FaceImage(8, IntStream.range(0, 64).map(i -> i * 0x030303).toArray())));
        BufferedImage colour = ImageIO.read(new ByteArrayInputStream(skin.png()));
        ComponentColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                true,
                false,
                Transparency.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        WritableRaster raster = model.createCompatibleWritableRaster(64, 64);
        for (int i = 0; i < 64 * 64; i++) {
            int argb = colour.getRGB(i % 64, i / 64);
            raster.setPixel(i % 64, i / 64, new int[] {argb & 0xFF, argb >>> 24});
        }
        ByteArrayOutputStream grey = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(model, raster, false, null), "png", grey);

        assertThat(SkinPixels.matching(grey.toByteArray(), skin.hash())).contains(skin.png());
        assertThat(SkinPixels.matching(Arrays.copyOf(skin.png(), 80), skin.hash()))
                .isEmpty();
    }
}
