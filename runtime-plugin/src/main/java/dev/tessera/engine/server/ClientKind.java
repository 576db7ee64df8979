package dev.tessera.engine.server;

/** What a player's client can draw. */
public enum ClientKind {
    /** No item displays: a Bedrock client, or a Java client that is too old. */
    UNSUPPORTED,
    /** Player heads. */
    PLAIN,
    /** Player heads, and the item models of the resource pack, which it has loaded. */
    WITH_PACK
}
