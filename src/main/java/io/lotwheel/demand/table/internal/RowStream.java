package io.lotwheel.demand.table.internal;

import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** One way to read a file as rows: a sheet of a workbook, or text with one delimiter. */
interface RowStream {

    /** The sheet's name, or empty for text. */
    String sheet();

    /** The first rows that are not blank. */
    List<Row> head();

    /** Every row that is not blank, none of which is kept. */
    void forEach(Consumer<Row> rows, DoubleConsumer progress);
}
