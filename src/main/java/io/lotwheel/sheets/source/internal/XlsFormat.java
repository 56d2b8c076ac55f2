package io.lotwheel.sheets.source.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Excel 97 to 2003, as Apache POI gives it record by record. */
final class XlsFormat implements Workbook.Format {

    private final byte[] bytes;

    XlsFormat(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void scan(Workbook.Sheets sheets) throws IOException {
        try (var file = new POIFSFileSystem(new ByteArrayInputStream(bytes));
                InputStream book =
                        file.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(file.getRoot()))) {
            var records = new RecordFactoryInputStream(book, false);
            var pass = new Pass(sheets);
            for (Record next = records.nextRecord(); next != null; next = records.nextRecord()) {
                pass.take(next);
            }
        } catch (EncryptedDocumentException e) {
            throw Workbook.hasPassword();
        } catch (OldExcelFormatException e) {
            throw Refusal.badInput(
                    "This workbook is from Excel 95 or earlier, which is not read. Save it as XLSX or CSV.");
        }
    }

    /** The workbook's own records come first, and then each sheet's, between a beginning and an end. */
    private static final class Pass {

        private final Workbook.Sheets sheets;
        private final List<BoundSheetRecord> listed = new ArrayList<>();
        private final Map<Integer, String> patterns = new HashMap<>();
        private final List<Integer> formatOfStyle = new ArrayList<>();
        private final Map<Integer, CellFormat> formats = new HashMap<>();
        private SSTRecord strings = new SSTRecord();
        private boolean from1904;
        private int begun = -1;
        private int depth;
        private @Nullable SheetBuilder sheet;
        private @Nullable FormulaRecord awaitingText;

        Pass(Workbook.Sheets sheets) {
            this.sheets = sheets;
        }

        void take(Record record) {
            if (record instanceof BOFRecord) {
                if (depth++ == 0 && ++begun > 0) {
                    BoundSheetRecord entry = BoundSheetRecord.orderByBofPosition(listed)[begun - 1];
                    sheet = sheets.begin(entry.getSheetname(), !entry.isHidden() && !entry.isVeryHidden());
                }
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (sheet == null) {
                takeOfWorkbook(record);
            } else if (depth == 1 && !sheet.full()) {
                takeOfSheet(record, sheet);
            }
        }

        private void takeOfWorkbook(Record record) {
            if (record instanceof BoundSheetRecord entry) {
                listed.add(entry);
                SheetLimits.requireAtMost(SheetLimits.SHEETS, listed.size(), "sheets");
            } else if (record instanceof SSTRecord table) {
                strings = table;
            } else if (record instanceof FormatRecord format) {
                patterns.put(format.getIndexCode(), format.getFormatString());
            } else if (record instanceof ExtendedFormatRecord style) {
                formatOfStyle.add((int) style.getFormatIndex());
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            }
        }

        private void takeOfSheet(Record record, SheetBuilder into) {
            if (record instanceof FormulaRecord formula && formula.hasCachedResultString()) {
                awaitingText = formula;
            } else if (record instanceof StringRecord text && awaitingText != null) {
                into.putUnverified(awaitingText.getRow(), awaitingText.getColumn(), Cell.of(text.getString()));
            } else if (record instanceof FormulaRecord formula) {
                into.putUnverified(formula.getRow(), formula.getColumn(), result(formula));
            } else if (record instanceof CellValueRecordInterface cell) {
                into.put(cell.getRow(), cell.getColumn(), value(cell));
            } else if (record instanceof RowRecord row && row.getZeroHeight()) {
                into.hideRows(row.getRowNumber(), 1);
            } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
                into.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
            } else if (record instanceof MergeCellsRecord merges) {
                for (int i = 0; i < merges.getNumAreas(); i++) {
                    CellRangeAddress area = merges.getAreaAt(i);
                    into.merge(area.getFirstRow(), area.getLastRow(), area.getFirstColumn(), area.getLastColumn());
                }
            }
        }

        private Cell value(CellValueRecordInterface cell) {
            if (cell instanceof NumberRecord number) {
                return format(cell).cell(number.getValue());
            }
            if (cell instanceof LabelSSTRecord label) {
                return Cell.of(strings.getString(label.getSSTIndex()).getString());
            }
            if (cell instanceof BoolErrRecord other) {
                return other.isError()
                        ? error(other.getErrorValue())
                        : Cell.of(String.valueOf(other.getBooleanValue()));
            }
            return cell instanceof LabelRecord label ? Cell.of(label.getValue()) : Cell.BLANK;
        }

        private Cell result(FormulaRecord formula) {
            return switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> format(formula).cell(formula.getValue());
                case BOOLEAN -> Cell.of(String.valueOf(formula.getCachedBooleanValue()));
                case ERROR -> error(formula.getCachedErrorValue());
                default -> Cell.BLANK;
            };
        }

        private static Cell error(int code) {
            return new Cell(Cell.Type.ERROR, FormulaError.forInt(code).getString(), 0);
        }

        private CellFormat format(CellValueRecordInterface cell) {
            int id = cell.getXFIndex() >= 0 && cell.getXFIndex() < formatOfStyle.size()
                    ? formatOfStyle.get(cell.getXFIndex())
                    : 0;
            return formats.computeIfAbsent(id, any -> new CellFormat(id, patterns.get(id), from1904));
        }
    }
}
