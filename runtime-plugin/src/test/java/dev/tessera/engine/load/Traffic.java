package dev.tessera.engine.load;

/** What one player is sent, before compression and with length prefixes. */
record Traffic(long bytes, long packets) {
    // A length, an id, a position, and a state id of at most three bytes.
    private static final int BLOCK_CHANGE_BYTES = 13;
    // The level event for a forced break's sound and particles.
    private static final Traffic BREAK_EFFECT = new Traffic(19, 1);

    /** For aiming at a block whose skins are cold. */
    static Traffic ofWarmUp(Rig rig) {
        return during(rig, () -> rig.tick(20));
    }

    /** For one block mined to the end, with the air that the server then sends of its own accord. */
    static Traffic ofSteadyBreak(Rig rig) {
        Digger digger = rig.diggers[0];
        Traffic sent = during(rig, () -> {
            digger.start();
            rig.tick(Digger.DIG_TICKS);
        });
        if (digger.digging) {
            throw new IllegalStateException(rig.world.block + " is not animated: is it baked at grid size 4?");
        }
        return new Traffic(
                sent.bytes + BREAK_EFFECT.bytes + BLOCK_CHANGE_BYTES, sent.packets + BREAK_EFFECT.packets + 1);
    }

    private static Traffic during(Rig rig, Runnable play) {
        Digger digger = rig.diggers[0];
        digger.bytes = 0;
        digger.packets = 0;
        rig.world.blockChanges = 0;
        play.run();
        return new Traffic(
                digger.bytes + rig.world.blockChanges * BLOCK_CHANGE_BYTES, digger.packets + rig.world.blockChanges);
    }
}
