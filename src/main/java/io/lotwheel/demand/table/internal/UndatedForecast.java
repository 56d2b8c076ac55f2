package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A forecast with one figure for each product, such as its demand a month. It holds for a year from the day of the import. */
record UndatedForecast(LocalDate start, double weeksPerFigure) {
    private static final int WEEKS = 52;
    private static final Set<String> YEARLY = Set.of("year", "yearly", "annual", "jahr");

    static boolean namesPeriod(String word) {
        return YEARLY.contains(word) || Period.among(List.of(word)).isPresent();
    }

    /** Converts as the product table does, so that the same figure means the same demand in both. Empty after asking. */
    static Optional<UndatedForecast> of(String header, LocalDate start, DatedRequest request, Findings findings) {
        WorkingTime time = request.time();
        List<String> words = Role.words(header);
        Optional<Period> period = Timeline.stated(request).or(() -> Period.among(words));
        if (period.isEmpty() && words.stream().noneMatch(YEARLY::contains)) {
            findings.ask(new Question(
                    "The file has no dates. For how long is each figure under " + Phrases.quoted(header) + "?",
                    Stream.of(Period.values())
                            .map(each -> new Question.Choice(ReadOption.PERIOD, each.id(), "a " + each.id()))
                            .toList()));
            return Optional.empty();
        }
        double days = period.map(each -> switch (each) {
                    case DAY -> 1.0;
                    case WEEK -> time.daysPerWeek();
                    case MONTH -> time.daysPerYear() / 12;
                })
                .orElse(time.daysPerYear());
        findings.note("The file has no dates. Each figure is read as the demand of " + Figures.plain(days)
                + " working days (a " + period.map(Period::id).orElse("year") + "), for " + WEEKS + " weeks from "
                + start + ".");
        return Optional.of(new UndatedForecast(start, days / time.daysPerWeek()));
    }

    Series series(double figure) {
        var weeks = new Series.Builder();
        for (int week = 0; week < WEEKS; week++) {
            weeks.add(DateRange.of(start.plusWeeks(week), 7), figure / weeksPerFigure);
        }
        return weeks.build(List.of(DateRange.of(start, 7 * WEEKS)));
    }
}
