package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a {@link SetupTable} stores. Its size grows with the products and the listed changeovers, never their square. */
final class SetupRows {
    /** Rows are kept if they have at most this many cells, or twice as many as the line lists changeovers. */
    private static final long CELLS_ALWAYS_KEPT = 1_000_000;

    /** Each stage of a solve asks for the table of the same line. */
    private static volatile SoftReference<@Nullable SetupRows> latest = new SoftReference<>(null);

    final Line line;
    final Setup[] repeats;

    /** By the product before and then the product after, with one array for each class. Empty if there are too many. */
    final Setup[][] after;

    /** The distinct arrays of {@link #after}. */
    private final Setup[][] rows;

    /** By product: the setups for it that no other beats on both time and cost, quickest first. */
    final List<List<Setup>> efficient;

    private SetupRows(Line line) {
        this.line = line;
        int size = line.size();
        repeats = IntStream.range(0, size).mapToObj(i -> line.setup(i, i)).toArray(Setup[]::new);
        int[] classOf = line.setupClasses();
        int classes = Arrays.stream(classOf).max().orElse(-1) + 1;
        boolean kept = (long) classes * size
                <= Math.max(CELLS_ALWAYS_KEPT, 2L * line.changeovers().size());
        rows = kept ? rows(line, classOf, classes) : new Setup[0][];
        after = Arrays.stream(classOf)
                .filter(row -> kept)
                .mapToObj(row -> rows[row])
                .toArray(Setup[][]::new);
        efficient = kept
                ? IntStream.range(0, size).mapToObj(i -> efficient(into(i))).toList()
                : efficientListed();
    }

    static SetupRows of(Line line) {
        SetupRows rows = latest.get();
        if (rows == null || !rows.line.equals(line)) {
            rows = new SetupRows(line);
            latest = new SoftReference<>(rows);
        }
        return rows;
    }

    /** A class's only member has no predecessor in it. Equal setups become one object, which keeps them in the cache. */
    private static Setup[][] rows(Line line, int[] classOf, int classes) {
        int[] first = new int[classes];
        int[] last = new int[classes];
        for (int i = 0; i < classOf.length; i++) {
            last[classOf[i]] = i;
            first[classOf[classOf.length - 1 - i]] = classOf.length - 1 - i;
        }
        Setup[][] rows = new Setup[classes][classOf.length];
        Setup[] recent = new Setup[4093];
        for (int row = 0; row < classes; row++) {
            for (int after = 0; after < classOf.length; after++) {
                int before = first[row] == after ? last[row] : first[row];
                Setup setup = before == after ? Setup.FORBIDDEN : line.setup(before, after);
                int slot = Math.floorMod(setup.hashCode(), recent.length);
                recent[slot] = setup.equals(recent[slot]) ? recent[slot] : setup;
                rows[row][after] = recent[slot];
            }
        }
        return rows;
    }

    /** Every setup for the product, forbidden ones and its own repeat included. */
    Stream<Setup> into(int product) {
        Stream<Setup> others = rows.length > 0
                ? Stream.of(rows).map(row -> row[product])
                : IntStream.range(0, line.size()).mapToObj(before -> line.setup(before, product));
        return Stream.concat(others, Stream.of(repeats[product]));
    }

    /** From the list and the rules alone. An entry that never applies can only lower a bound, so it does no harm. */
    private List<List<Setup>> efficientListed() {
        Map<String, List<Setup>> listed = new HashMap<>();
        for (Changeover entry : line.changeovers()) {
            listed.computeIfAbsent(entry.to(), name -> new ArrayList<>()).add(entry.setup());
        }
        listed.replaceAll((name, setups) -> efficient(setups.stream()));
        List<Setup> byRule = line.settings().rules().stream()
                .map(rule -> rule.setup())
                .distinct()
                .toList();
        List<List<Setup>> all = new ArrayList<>();
        for (Product product : line.products()) {
            List<Setup> setups = new ArrayList<>(List.of(product.ownSetup()));
            byRule.stream().filter(rule -> rule.days() >= product.setupDays()).forEach(setups::add);
            setups.addAll(listed.getOrDefault(product.code(), List.of()));
            setups.addAll(listed.getOrDefault(product.family(), List.of()));
            all.add(efficient(setups.stream().map(line.settings()::priced)));
        }
        return all;
    }

    private static List<Setup> efficient(Stream<Setup> setups) {
        List<Setup> front = new ArrayList<>();
        setups.forEach(setup -> {
            if (!setup.forbidden() && !beaten(setup, front)) {
                front.removeIf(other -> noWorse(setup, other));
                front.add(setup);
            }
        });
        front.sort(Comparator.comparingDouble(Setup::days));
        return List.copyOf(front);
    }

    private static boolean beaten(Setup setup, List<Setup> front) {
        for (Setup other : front) {
            if (noWorse(other, setup)) {
                return true;
            }
        }
        return false;
    }

    private static boolean noWorse(Setup one, Setup other) {
        return one.days() <= other.days() && one.cost() <= other.cost();
    }
}
