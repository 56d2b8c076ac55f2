package io.lotwheel.bench;

import com.sun.management.OperatingSystemMXBean;
import io.lotwheel.bench.timefold.TimefoldSection;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the named sections of the benchmark, or all of them. */
public final class Bench {
    private static final List<Section> SECTIONS = List.of(
            new ExactSearchSection(),
            new CpSatSection(),
            new PapersSection(),
            new RandomDesignSection(),
            new AttributeSection(),
            new ChangeoverSection(),
            new OrderSection(),
            new TimeLimitSection(),
            new StartSection(),
            new TimefoldSection(),
            new RunListSection(),
            new PromiseSection(),
            new RecoverySection(),
            new HistoryImportSection(),
            new ReplanningSection(),
            new CrashSection(),
            new LoadSection());

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = new ArrayList<>(List.of(arguments));
        // Scripts may still use the section's former name.
        names.replaceAll(name -> name.equals("best-known") ? "papers" : name);
        boolean quick = names.removeIf("--quick"::equals);
        List<String> known = SECTIONS.stream().map(Section::name).toList();
        if (!known.containsAll(names)) {
            System.err.println("Usage: bin/bench [--quick] [SECTION...]\nSections:\n"
                    + SECTIONS.stream()
                            .map(section -> "  " + section.name() + ": " + section.title())
                            .collect(Collectors.joining("\n")));
            System.exit(names.contains("--help") ? 0 : 2);
        }
        Report report = new Report(System.out);
        report.paragraph(hardware() + (quick ? " A quick run: too few cases to quote." : ""));
        for (Section section : SECTIONS) {
            if (names.isEmpty() || names.contains(section.name())) {
                report.heading(section.title());
                section.run(report, quick);
            }
        }
        System.exit(0);
    }

    private static String hardware() throws IOException {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return "Measured on " + processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                + Math.round(memory / 0x1p30) + " GB of memory, " + System.getProperty("os.name") + ", Java "
                + System.getProperty("java.version") + " with at most "
                + Report.number(Runtime.getRuntime().maxMemory() / 0x1p20, 0) + " MB of heap.";
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
