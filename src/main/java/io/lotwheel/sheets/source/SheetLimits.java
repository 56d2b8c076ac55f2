package io.lotwheel.sheets.source;

import io.lotwheel.kernel.Refusal;
import java.util.Locale;

/** How much a file may hold. Beyond a limit it is refused at once, with status 413. */
public final class SheetLimits {
    private static final int MEGABYTE = 1 << 20;
    public static final int FILE_BYTES = 20 * MEGABYTE;
    public static final int UNPACKED_BYTES = 100 * MEGABYTE;
    public static final int SHEETS = 200;
    public static final int ROWS = 300_000;
    public static final int COLUMNS = 1_000;
    public static final int CELLS = 2_000_000;
    public static final int PRODUCTS = 5_000;
    public static final int CHANGEOVERS = 250_000;
    public static final int CALENDAR_ROWS = 10_000;

    /** The header is looked for in this many rows. */
    public static final int HEAD_ROWS = 50;

    private SheetLimits() {}

    public static void requireAtMost(int limit, long count, String what) {
        if (count > limit) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    String.format(Locale.ROOT, "The file has more than %,d %s, which is the limit.", limit, what));
        }
    }

    public static Refusal fileTooLarge() {

        return new Refusal(
                Refusal.Kind.TOO_LARGE,
                "The file is larger than " + FILE_BYTES / MEGABYTE
                        + " MB, which is the limit. Copy the table alone into a new file.");
    }
}
