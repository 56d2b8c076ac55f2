package io.lotwheel.bench;

import io.lotwheel.support.Client;
import io.lotwheel.support.Node;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Users who each read, pause and read again, while searches keep every worker busy. */
final class LoadRun {
    static final int MEAN_PAUSE_MILLIS = 1000;
    private static final int SEARCH_SECONDS = 5;
    private static final int SEARCHERS = 2;

    /** What users read, by its name in the table. */
    static final Map<String, BiFunction<LoadData, Random, String>> READS = new LinkedHashMap<>();

    static {
        READS.put("Home page's data", (data, random) -> "/today");
        READS.put("Inbox", (data, random) -> "/inbox");
        READS.put("Lines", (data, random) -> "/lines");
        READS.put("Products of a line", (data, random) -> "/lines/" + data.anyLine(random) + "/products");
        READS.put("Plans of a line", (data, random) -> "/lines/" + data.anyLine(random) + "/plans");
        READS.put("Active plan", (data, random) -> "/lines/" + data.anyLine(random) + "/active-plan");
        READS.put("One plan", (data, random) -> "/plans/" + data.anyPlan(random));
        READS.put("Floor status of all lines", (data, random) -> "/floor-statuses");
        READS.put("Runs of an old line", (data, random) -> "/lines/" + data.oldLine(random) + "/runs");
        READS.put("Run lists of an old line", (data, random) -> "/lines/" + data.oldLine(random) + "/run-lists");
        READS.put("Counts of an old line", (data, random) -> "/lines/" + data.oldLine(random) + "/stock-counts");
        READS.put("Demand of an old line", (data, random) -> "/lines/" + data.oldLine(random) + "/demand");
        READS.put("What ran when", (data, random) -> "/history");
        READS.put("Audit trail", (data, random) -> "/audit");
        READS.put("Audit trail of a line", (data, random) -> "/audit?line=" + data.anyLine(random));
    }

    private record Sample(String read, double seconds) {}

    private final Collection<Sample> samples = new ConcurrentLinkedQueue<>();
    private final AtomicInteger errors = new AtomicInteger();
    private final AtomicInteger solves = new AtomicInteger();
    private final LoadData data;
    private final long end;
    private double peakHeapBytes;

    private LoadRun(LoadData data, Duration length) {
        this.data = data;
        this.end = System.nanoTime() + length.toNanos();
    }

    static LoadRun of(Node node, LoadData data, List<Client> users, Duration length) throws Exception {
        LoadRun run = new LoadRun(data, length);
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<?>> busy = new ArrayList<>();
        users.forEach(user -> busy.add(threads.submit(() -> run.browse(user))));
        IntStream.range(0, SEARCHERS).forEach(seed -> busy.add(threads.submit(() -> run.search(new Random(seed)))));
        while (run.goesOn()) {
            run.peakHeapBytes = Math.max(run.peakHeapBytes, heapBytes(node));
            Thread.sleep(500);
        }
        for (Future<?> work : busy) {
            work.get();
        }
        threads.shutdown();
        return run;
    }

    private boolean goesOn() {
        return System.nanoTime() < end;
    }

    private void browse(Client user) {
        Random random = new Random(user.user().hashCode());
        List<String> reads = List.copyOf(READS.keySet());
        while (goesOn()) {
            LockSupport.parkNanos(
                    Duration.ofMillis(random.nextInt(2 * MEAN_PAUSE_MILLIS)).toNanos());
            String read = reads.get(random.nextInt(reads.size()));
            String path = READS.get(read).apply(data, random);
            long start = System.nanoTime();
            try {
                Client.Reply reply = user.get(path);
                if (reply.status() != 200) {
                    errors.incrementAndGet();
                    System.err.println(path + " failed: " + reply.body());
                }
            } catch (UncheckedIOException e) {
                errors.incrementAndGet();
            }
            samples.add(new Sample(read, (System.nanoTime() - start) / 1e9));
        }
    }

    private void search(Random random) {
        while (goesOn()) {
            data.scheduler().awaitSolve(data.scheduler().startSearch(data.anyLine(random), SEARCH_SECONDS), "done");
            solves.incrementAndGet();
        }
    }

    private static double heapBytes(Node node) {
        return node.get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("jvm_memory_used_bytes") && line.contains("area=\"heap\""))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    double[] seconds(Predicate<String> reads) {
        return samples.stream()
                .filter(sample -> reads.test(sample.read()))
                .mapToDouble(Sample::seconds)
                .toArray();
    }

    int errors() {
        return errors.get();
    }

    int solves() {
        return solves.get();
    }

    double peakHeapBytes() {
        return peakHeapBytes;
    }
}
