package dev.tessera.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A loop in which blocks stand whole, break one after another, and heal together. */
final class Timeline {
    private static final int FRAME_MILLIS = 40;
    private static final int WHOLE_MILLIS = 700;
    private static final int GONE_MILLIS = 240;
    private static final int HEAL_FRAMES = 7;

    /** @param progress of each block by its index */
    record Frame(IntToDoubleFunction progress, int millis) {}

    private Timeline() {}

    static List<Frame> of(int blocks, double breakSeconds) {
        int breakFrames = (int) Math.max(1, Math.round(breakSeconds * 1000 / FRAME_MILLIS));
        int lag = breakFrames / 4;
        int last = breakFrames + (blocks - 1) * lag;
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            double frame = i;
            int millis = i == 0 ? WHOLE_MILLIS : i == last ? GONE_MILLIS : FRAME_MILLIS;
            frames.add(new Frame(block -> Math.max(0, Math.min(1, (frame - block * lag) / breakFrames)), millis));
        }
        for (int i = HEAL_FRAMES - 1; i > 0; i--) {
            double progress = (double) i / HEAL_FRAMES;
            frames.add(new Frame(block -> progress, FRAME_MILLIS));
        }
        return frames;
    }
}
