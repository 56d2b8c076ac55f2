package io.lotwheel.actuals.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The standing records of one run.
 *
 * @param first its start, or its only record
 * @param last its end, or its only record
 */
public record RecordedRun(FloorRecord first, FloorRecord last) {

    /** By their first records' times. */
    public static List<RecordedRun> of(List<FloorRecord> records) {
        Map<String, RecordedRun> runs = new LinkedHashMap<>();
        records.stream()
                .filter(record -> record.kind() != FloorRecord.Kind.DOWNTIME)
                .sorted(Comparator.comparing(FloorRecord::at).thenComparing(FloorRecord::kind))
                .forEach(record -> runs.merge(
                        record.order(),
                        new RecordedRun(record, record),
                        (before, later) -> new RecordedRun(before.first, later.last)));
        return List.copyOf(runs.values());
    }

    public String order() {
        return first.order();
    }

    public String product() {
        return first.product();
    }

    public boolean underWay() {
        return last.kind() == FloorRecord.Kind.STARTED;
    }

    public boolean skipped() {
        return last.kind() == FloorRecord.Kind.SKIPPED;
    }

    /** Whether both its start and its end are on record. */
    public boolean timed() {
        return first.kind() == FloorRecord.Kind.STARTED && last.kind() == FloorRecord.Kind.DONE;
    }

    public @Nullable Double setupHours() {
        return first.setupHours() == null ? last.setupHours() : first.setupHours();
    }
}
