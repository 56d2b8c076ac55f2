package io.lotwheel.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** One version of the rules: the thresholds and the files that were in force together. */
public record RuleSet(
        int version, Thresholds thresholds, RuleFiles files, Instant createdAt, String createdBy, String reason) {

    /** What differs from an earlier version, in words. */
    public List<String> changesSince(RuleSet earlier) {
        List<String> changes = new ArrayList<>(thresholds.changesSince(earlier.thresholds));
        var names = new TreeSet<>(files.texts().keySet());
        names.addAll(earlier.files.texts().keySet());
        for (String name : names) {
            String before = earlier.files.texts().get(name);
            String after = files.texts().get(name);
            if (!Objects.equals(before, after)) {
                changes.add("The rule file " + name + " was "
                        + (before == null ? "added" : after == null ? "removed" : "changed"));
            }
        }
        return changes;
    }
}
