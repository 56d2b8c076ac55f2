package io.lotwheel.api.catalog;

import io.lotwheel.catalog.CalendarRow;
import io.lotwheel.catalog.ChangeoverRow;
import io.lotwheel.catalog.ChangeoverRuleRow;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.ProductRow;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.WorkingTime;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A revision as the API shows it. */
public record RevisionView(
        long lineId,
        int revision,
        Instant createdAt,
        String createdBy,
        @Nullable String reason,
        String contentHash,
        double load,
        List<ProductRow> products,
        List<ChangeoverRow> changeovers,
        WorkingTime workingTime,
        @Nullable CalendarRow calendar,
        List<ChangeoverRuleRow> changeoverRules,
        SettingsRow settings,
        EnteredUnits units) {

    /** A revision with no rules, settings or units. */
    public RevisionView(
            long lineId,
            int revision,
            Instant createdAt,
            String createdBy,
            @Nullable String reason,
            String contentHash,
            double load,
            List<ProductRow> products,
            List<ChangeoverRow> changeovers,
            WorkingTime workingTime,
            @Nullable CalendarRow calendar) {
        this(
                lineId,
                revision,
                createdAt,
                createdBy,
                reason,
                contentHash,
                load,
                products,
                changeovers,
                workingTime,
                calendar,
                List.of(),
                SettingsRow.of(MasterData.empty(workingTime)),
                EnteredUnits.NONE);
    }

    public static RevisionView of(Revision revision) {
        WorkCalendar calendar = revision.data().calendar();
        return new RevisionView(
                revision.lineId(),
                revision.number(),
                revision.createdAt(),
                revision.createdBy(),
                revision.reason(),
                revision.contentHash(),
                revision.line().load(),
                revision.line().products().stream().map(ProductRow::of).toList(),
                revision.line().changeovers().stream().map(ChangeoverRow::of).toList(),
                revision.data().workingTime(),
                calendar == null ? null : CalendarRow.of(calendar),
                revision.line().settings().rules().stream()
                        .map(ChangeoverRuleRow::of)
                        .toList(),
                SettingsRow.of(revision.data()),
                revision.data().units());
    }
}
