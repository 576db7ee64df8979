package dev.tessera.bake;

import dev.tessera.face.Skip;
import dev.tessera.face.SourceTexture;
import dev.tessera.manifest.Manifest;
import java.util.List;
import java.util.Map;

/** What a bake wrote, what it left out, and each baked block's textures. */
public record BakeResult(Manifest manifest, List<Skip> skipped, Map<String, List<SourceTexture>> textures) {}
