package io.lotwheel.catalog;

import io.lotwheel.engine.calendar.WorkCalendar;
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
        @Nullable CalendarRow calendar) {
    static final int FORMAT = 1;

    static RevisionDocument of(MasterData data) {
        WorkCalendar calendar = data.calendar();
        return new RevisionDocument(
                FORMAT,
                data.line().products().stream().map(ProductRow::of).toList(),
                data.line().changeovers().stream().map(ChangeoverRow::of).toList(),
                data.workingTime(),
                calendar == null ? null : CalendarRow.of(calendar));
    }

    MasterData toData() {
        return new MasterData(
                new Line(
                        products.stream().map(ProductRow::toProduct).toList(),
                        changeovers.stream().map(ChangeoverRow::toChangeover).toList()),
                workingTime,
                calendar == null ? null : calendar.toCalendar());
    }
}
