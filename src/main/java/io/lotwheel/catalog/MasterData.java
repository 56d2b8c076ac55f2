package io.lotwheel.catalog;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a revision holds. */
public record MasterData(
        Line line, WorkingTime workingTime, @Nullable WorkCalendar calendar) {

    public static MasterData empty(WorkingTime workingTime) {
        return new MasterData(new Line(List.of()), workingTime, null);
    }

    /** Changeovers that no longer name a product or a family are dropped. */
    public MasterData withProducts(List<Product> products) {
        return withLine(line.withProducts(products));
    }

    public MasterData withChangeovers(List<Changeover> changeovers) {
        return withLine(line.withChangeovers(changeovers));
    }

    public MasterData withLine(Line other) {
        return new MasterData(other, workingTime, calendar);
    }

    public MasterData withWorkingTime(WorkingTime other) {
        return new MasterData(line, other, calendar);
    }

    public MasterData withCalendar(@Nullable WorkCalendar other) {
        return new MasterData(line, workingTime, other);
    }
}
