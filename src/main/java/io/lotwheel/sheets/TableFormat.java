package io.lotwheel.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The formats in which tables are written: with real numbers and dates, and no text that can act as a formula. */
public enum TableFormat {
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv; charset=UTF-8");

    private final String mediaType;

    TableFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public static TableFormat of(String extension) {
        return ReadOption.oneOf("format", extension, List.of(values()), TableFormat::extension);
    }

    public String extension() {
        return Wording.id(this);
    }

    public String mediaType() {
        return mediaType;
    }

    /** A workbook has a sheet for each table; a CSV file holds the first alone. The stream stays open. */
    public void write(List<Table> tables, OutputStream out) throws IOException {
        try {
            if (this == XLSX) {
                XlsxOutput.write(tables, out);
            } else {
                CsvOutput.write(tables.get(0), out);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
