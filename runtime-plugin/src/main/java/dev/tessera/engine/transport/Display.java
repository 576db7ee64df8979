package dev.tessera.engine.transport;

import dev.tessera.geometry.Pose;
import dev.tessera.manifest.Skin;

/** One item display as it is spawned. */
public record Display(Skin skin, Pose pose) {}
