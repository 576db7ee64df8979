package dev.tessera.face;

import dev.tessera.manifest.TintSource;
import java.util.List;

/**
 * All that the packs say about one block.
 *
 * @param states those that can be baked; possibly none
 * @param skipped all the others
 * @param textures the textures that the states use, by id
 */
public record DrawnBlock(
        String id,
        boolean multipart,
        TintSource tintSource,
        List<DrawnState> states,
        List<Skip> skipped,
        List<SourceTexture> textures) {}
