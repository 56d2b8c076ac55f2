package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import io.lotwheel.engine.model.Line;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The columns that every table of dated runs has. A product may have left the line since its run was planned. */
public final class RunTables {
    private RunTables() {}

    public static Table<FloorRun> of(List<FloorRun> runs, Line line) {
        Table<FloorRun> table = Table.of(runs);
        table.number("Run", FloorRun::number, Formats::number).setFlexGrow(0);
        product(table, FloorRun::product, line);
        quantity(table, "Quantity", FloorRun::product, FloorRun::quantity, line);
        table.number("Packs", run -> run.packs() == null ? Double.NaN : (double) run.packs(), Formats::number)
                .setVisible(runs.stream().anyMatch(run -> run.packs() != null));
        table.text(
                        "Changeover from",
                        run -> run.setupHours() == 0 ? Formats.NONE : Formats.dayAndTime(run.setupStart()))
                .setSortable(false);
        table.text(
                        "Takes",
                        run -> run.setupHours() == 0
                                ? Formats.NONE
                                : Formats.hoursAndMinutes(run.setupHours()) + (run.cleaning() ? ", with cleaning" : ""))
                .setSortable(false);
        table.text("Production from", run -> Formats.dayAndTime(run.start())).setSortable(false);
        table.text("Ends", run -> Formats.dayAndTime(run.end())).setSortable(false);
        table.setEmptyStateText("No run falls in this period.");
        return table;
    }

    static <T> Grid.Column<T> product(Table<T> table, Function<T, String> code, Line line) {
        return table.product(code, new ProductColours(line));
    }

    static <T> void quantity(
            Table<T> table, String heading, Function<T, String> code, ToDoubleFunction<T> units, Line line) {
        table.text(heading, row -> quantity(units.applyAsDouble(row), code.apply(row), line))
                .setTextAlign(ColumnTextAlign.END)
                .setComparator(Comparator.comparingDouble(units));
    }

    /** In the product's own unit, where it has one. */
    public static String quantity(double units, String code, Line line) {
        return (Formats.number(units) + " " + unit(code, line)).strip();
    }

    static String unit(String code, Line line) {
        return line.has(code) ? line.product(code).details().unit() : "";
    }
}
