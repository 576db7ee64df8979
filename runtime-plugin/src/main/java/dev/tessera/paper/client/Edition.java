package dev.tessera.paper.client;

/** What a client's version allows. */
enum Edition {
    /** Bedrock, or Java before 1.19.4. */
    NO_DISPLAYS,
    /** Java before 1.21.4, which cannot read the resource pack's item models. */
    HEADS_ONLY,
    CURRENT;

    private static final int MINECRAFT_1_19_4 = 762;
    private static final int MINECRAFT_1_21_4 = 769;

    /** A negative number is ViaVersion's answer for a connection that it does not translate. */
    static Edition ofProtocol(int protocol) {
        if (protocol < 0 || protocol >= MINECRAFT_1_21_4) {
            return CURRENT;
        }
        return protocol >= MINECRAFT_1_19_4 ? HEADS_ONLY : NO_DISPLAYS;
    }
}
