package io.lotwheel.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What others may rely on, as facts about subjects such as a class or a route. A later build may add facts, but lose
 * none. In a file, each subject's line is followed by its facts, indented.
 */
final class Surface {
    /** Starts a fact that a released subject cannot gain, such as an abstract method or a required option. */
    static final String DEMAND = "demands ";

    private static final String INDENT = "  ";

    private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

    static Surface read(Path file) throws IOException {
        Surface surface = new Surface();
        String subject = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                surface.add(subject, line.substring(INDENT.length()));
            } else {
                subject = line;
                surface.add(subject);
            }
        }
        return surface;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        facts.forEach((subject, known) -> {
            text.append(subject).append('\n');
            known.forEach(fact -> text.append(INDENT).append(fact).append('\n'));
        });
        Files.writeString(file, text);
    }

    void add(String subject, String... more) {
        Collections.addAll(facts.computeIfAbsent(subject, unknown -> new TreeSet<>()), more);
    }

    Set<String> subjects() {
        return facts.keySet();
    }

    /** Every way in which a later surface breaks this one's promise. */
    List<String> brokenBy(Surface later) {
        List<String> breaks = new ArrayList<>();
        facts.forEach((subject, promised) -> {
            Set<String> now = later.facts.get(subject);
            if (now == null) {
                breaks.add(subject + " is gone");
                return;
            }
            promised.stream()
                    .filter(fact -> !now.contains(fact) && !fact.startsWith(DEMAND))
                    .forEach(fact -> breaks.add(subject + " has lost: " + fact));
            now.stream()
                    .filter(fact -> !promised.contains(fact) && fact.startsWith(DEMAND))
                    .forEach(fact -> breaks.add(subject + " has gained: " + fact));
        });
        return breaks;
    }
}
