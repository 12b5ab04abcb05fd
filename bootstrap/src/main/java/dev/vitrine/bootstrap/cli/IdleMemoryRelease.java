package dev.vitrine.bootstrap.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Returns to the operating system the memory that a burst of work took. A jar cannot set JVM flags at the start, but
 * these flags can be set later. A flag that the operator has set is left alone.
 */
final class IdleMemoryRelease implements Runnable {
    static final Duration EVERY = Duration.ofSeconds(2);

    private static final Duration BUSY = EVERY.dividedBy(4);
    private static final int TURNS_OF_TIDYING = 4;

    private Duration worked = Duration.ZERO;
    private int quietTurns;

    @Override
    public void run() {
        Duration before = worked;
        worked = ProcessHandle.current().info().totalCpuDuration().orElse(before);
        quietTurns = worked.minus(before).compareTo(BUSY) > 0 ? 0 : Math.min(quietTurns, TURNS_OF_TIDYING) + 1;
        try {
            boolean tidying = quietTurns > 0 && quietTurns <= TURNS_OF_TIDYING;
            set("G1PeriodicGCInterval", tidying ? 1000 : 0);
            keepFree(tidying ? 10 : 40, tidying ? 30 : 70);
            if (tidying) {
                ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "systemTrimNativeHeap",
                                null,
                                null);
            }
        } catch (JMException | IllegalArgumentException anotherJvm) {
            LoggerFactory.getLogger(IdleMemoryRelease.class)
                    .debug("This JVM manages its memory in its own way", anotherJvm);
        }
    }

    /** So little free heap is for idle times only: under load, the serial collector would do little but collect. */
    private static void keepFree(int leastPercent, int mostPercent) {
        // The JVM refuses a least that is above the most.
        set("MinHeapFreeRatio", 0);
        set("MaxHeapFreeRatio", mostPercent);
        set("MinHeapFreeRatio", leastPercent);
    }

    private static void set(String flag, int value) {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (Set.of(VMOption.Origin.DEFAULT, VMOption.Origin.MANAGEMENT)
                .contains(jvm.getVMOption(flag).getOrigin())) {
            jvm.setVMOption(flag, String.valueOf(value));
        }
    }
}
