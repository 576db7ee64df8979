package dev.tessera.engine.transport;

/** The item that draws a skin. */
public enum ItemForm {
    /** A player head whose profile holds {@code Skin.texturesProperty()}. */
    HEAD,
    /** An item whose {@code item_model} is {@code Skin.itemModel()}. */
    ITEM_MODEL
}
