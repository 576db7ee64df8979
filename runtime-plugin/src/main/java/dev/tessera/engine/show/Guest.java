package dev.tessera.engine.show;

import dev.tessera.engine.transport.ItemForm;

/** A viewer, and the items that their client can draw. */
public record Guest(Viewer viewer, ItemForm form) {}
