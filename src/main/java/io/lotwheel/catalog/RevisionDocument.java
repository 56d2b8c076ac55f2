package io.lotwheel.catalog;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored form of master data. Fields may be added, but never renamed or given another meaning. */
record RevisionDocument(
        int format,
        List<ProductRow> products,
        List<ChangeoverRow> changeovers,
        WorkingTime workingTime,
        @Nullable CalendarRow calendar,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<ChangeoverRuleRow> changeoverRules,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SettingsRow settings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable EnteredUnits units) {
    static final int FORMAT = 1;

    static RevisionDocument of(MasterData data) {
        WorkCalendar calendar = data.calendar();
        SettingsRow settings = SettingsRow.of(data);
        return new RevisionDocument(
                FORMAT,
                data.line().products().stream().map(ProductRow::of).toList(),
                data.line().changeovers().stream().map(ChangeoverRow::of).toList(),
                data.workingTime(),
                calendar == null ? null : CalendarRow.of(calendar),
                data.line().settings().rules().stream()
                        .map(ChangeoverRuleRow::of)
                        .toList(),
                settings.equals(SettingsRow.NONE) ? null : settings,
                data.units().equals(EnteredUnits.NONE) ? null : data.units());
    }

    MasterData toData() {
        List<ChangeoverRule> rules = changeoverRules == null
                ? List.of()
                : changeoverRules.stream().map(ChangeoverRuleRow::toRule).toList();
        return new MasterData(
                new Line(
                        products.stream().map(ProductRow::toProduct).toList(),
                        changeovers.stream().map(ChangeoverRow::toChangeover).toList(),
                        (settings == null ? SettingsRow.NONE : settings).toSettings(rules, workingTime)),
                workingTime,
                calendar == null ? null : calendar.toCalendar(),
                units == null ? EnteredUnits.NONE : units);
    }
}
