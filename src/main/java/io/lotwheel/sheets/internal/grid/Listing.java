package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What tells the rows of a list apart.
 *
 * @param uncut the rows before any were left out, which a grand total still adds up
 * @param name the column that names each row
 * @param read all columns that are read
 * @param figures the required figures, with the one that any total adds up (demand or stock) first
 * @param number a cell's number without its unit, or NaN
 * @param known whether a name is one of the line's, and so certainly data
 * @param definesNames whether the rows bring new names, so that no name shows by itself that it is no data
 * @param canonical whether all headers are Lotwheel's own, so that a program probably wrote the file
 */
public record Listing(
        List<Row> uncut,
        Place name,
        List<Place> read,
        List<Place> figures,
        ToDoubleFunction<Cell> number,
        Predicate<String> known,
        boolean definesNames,
        boolean canonical) {}
