package io.lotwheel.sheets;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.YesNo;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line's changeovers between products or families, read from a list or a matrix, or written as a list. */
public final class ChangeoverSheet {

    private final Request request;
    private final Records records;

    ChangeoverSheet(Grid grid, Request request) {
        this.request = request;
        records = new Records(grid, request);
    }

    /** Where the file gives only times or only costs, the other figure stays what the line has for that pair. */
    public static Reading<List<Changeover>> read(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Request request = Request.of(
                ChangeoverSchema.SCHEMA,
                file,
                options,
                time,
                new Names(Line.namesOf(line.products()), "product or family"));
        return request.read(grid -> {
            if (line.size() == 0) {
                throw Refusal.badInput("The line has no products yet. Import them before their changeovers.");
            }
            var setups = new Setups(line, request);
            if (ChangeoverMatrix.isHeader(grid.header(), request)
                    || options.get(ReadOption.MATRIX).isPresent()) {
                new ChangeoverMatrix(grid, request, setups).read();
            } else {
                new ChangeoverSheet(grid, request).readList(attribute -> setups);
            }
            return Optional.of(setups.changeovers());
        });
    }

    public static Table table(List<Changeover> changeovers) {
        return Table.of(
                "Changeovers",
                Stream.of(Field.FROM, Field.TO, Field.SETUP_TIME, Field.SETUP_COST)
                        .map(Field::canonicalHeader)
                        .toList(),
                changeovers.stream().map(ChangeoverSheet::row).toList());
    }

    static List<@Nullable Object> row(Changeover changeover) {
        Setup setup = changeover.setup();
        return setup.forbidden()
                ? Table.row(changeover.from(), changeover.to(), Setups.FORBIDDEN, Setups.FORBIDDEN)
                : Table.row(changeover.from(), changeover.to(), setup.days(), setup.cost());
    }

    /** Hands each row to the collector for its attribute, which is empty where the file has no such column. */
    void readList(Function<String, SetupCollector> collectors) {
        if (Stream.of(Field.SETUP_TIME, Field.SETUP_COST, Field.FORBIDDEN, Field.ALLOWED)
                .noneMatch(records::has)) {
            request.findings()
                    .error(
                            "No column is recognised as the setup time (setup_days) or the setup cost (setup_cost). Add one, or map it.");
        }
        SheetLimits.requireAtMost(SheetLimits.CHANGEOVERS, records.rows().size(), "changeovers");
        for (Row row : records.rows()) {
            Optional<String> attribute = records.name(row, Field.ATTRIBUTE);
            SetupCollector setups = collectors.apply(attribute.orElse(""));
            Optional<String> from = name(row, Field.FROM, setups);
            Optional<String> to = name(row, Field.TO, setups);
            boolean forbidden = forbidden(row);
            Double days = forbidden ? null : figure(row, Field.SETUP_TIME);
            Double cost = forbidden ? null : figure(row, Field.SETUP_COST);
            if (from.isPresent()
                    && to.isPresent()
                    && records.isFirst(
                            row, Field.TO, attribute.map(name -> name + ": ").orElse("") + from.get(), to.get())) {
                if (forbidden) {
                    setups.forbid(from.get(), to.get());
                } else {
                    setups.add(from.get(), to.get(), days, cost);
                }
            }
        }
    }

    private @Nullable Double figure(Row row, Field field) {
        return records.has(field) ? records.figure(row, field) : null;
    }

    private Optional<String> name(Row row, Field field, SetupCollector setups) {
        return records.name(row, field)
                .map(name -> setups.spelled(name, row))
                .filter(name -> setups.knows(name, row, records.column(field).orElseThrow()));
    }

    private boolean forbidden(Row row) {
        return Setups.forbids(records.cell(row, Field.SETUP_TIME))
                || Setups.forbids(records.cell(row, Field.SETUP_COST))
                || marked(row, Field.FORBIDDEN, true)
                || marked(row, Field.ALLOWED, false);
    }

    /** An empty cell forbids nothing in a column of forbidden pairs, but could mean either in one of allowed pairs. */
    private boolean marked(Row row, Field field, boolean forbidding) {
        String mark = records.cell(row, field).lowerCase();
        if (!records.has(field) || (mark.isEmpty() && field == Field.FORBIDDEN)) {
            return false;
        }
        Optional<Boolean> yes = YesNo.of(records.cell(row, field));
        if (yes.isEmpty() && !mark.equals(Setups.FORBIDDEN)) {
            records.error(row, field, "Write yes or no, not " + Phrases.quoted(mark) + ".");
        }
        return yes.equals(Optional.of(forbidding)) || mark.equals(Setups.FORBIDDEN);
    }
}
