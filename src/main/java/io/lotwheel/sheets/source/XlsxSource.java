package io.lotwheel.sheets.source;

import io.lotwheel.sheets.source.internal.Workbook;
import java.util.List;

/**
 * The sheets of a workbook. A formula gives its stored value. Everything is in memory, so nothing needs closing.
 *
 * @deprecated the readers of the tables open a workbook of any format themselves
 */
@Deprecated
public final class XlsxSource {

    private final Workbook workbook;

    public XlsxSource(byte[] bytes) {
        workbook = Workbook.open(bytes).orElseThrow(Workbook::damaged);
    }

    /** Goes by the content, since names and extensions are often wrong. */
    public static boolean isWorkbook(byte[] bytes) {
        return Workbook.isBinary(bytes);
    }

    public List<String> names() {
        return workbook.names();
    }

    public boolean visible(String name) {
        return workbook.visible(name);
    }

    /** The first rows, or none if this sheet is beyond the limits: it may not be the one that is wanted. */
    public List<Row> head(String name) {
        return workbook.head(name);
    }

    public List<Row> rows(String name) {
        return workbook.sheet(name).rows();
    }
}
