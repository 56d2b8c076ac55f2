package io.lotwheel.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.stream.Stream;

/** This process's heap. */
final class Heap {
    private Heap() {}

    static void resetPeak() {
        System.gc();
        pools().forEach(MemoryPoolMXBean::resetPeakUsage);
    }

    /** The most that was in use since the last reset, garbage included. */
    static String peak() {
        return Report.number(
                        pools().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / 0x1p20, 0) + " MB";
    }

    private static Stream<MemoryPoolMXBean> pools() {
        return ManagementFactory.getMemoryPoolMXBeans().stream().filter(pool -> pool.getType() == MemoryType.HEAP);
    }
}
