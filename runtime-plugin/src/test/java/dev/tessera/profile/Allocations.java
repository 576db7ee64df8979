package dev.tessera.profile;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

public final class Allocations {
    private static final int CALLS = 2000;

    private Allocations() {}

    /** The bytes that each call after the first allocates, rounded down. */
    public static long perCall(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        action.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < CALLS; i++) {
            action.run();
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / CALLS;
    }
}
