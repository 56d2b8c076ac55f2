package io.lotwheel.sheets.internal.grid;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Row numbers as options write them: "5,9,12-40". */
public final class RowRanges {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

    private RowRanges() {}

    public static String checked(String text) {
        parse(List.of(text));
        return text;
    }

    public static BitSet parse(List<String> texts) {
        var rows = new BitSet();
        for (String part : texts.stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .toList()) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                throw Refusal.badInput(
                        "Name rows by their numbers, as in 5,9,12-40, not as " + Phrases.quoted(part) + ".");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            rows.set(Math.min(first, last), Math.max(first, last) + 1);
        }
        return rows;
    }

    public static String of(List<Row> rows) {
        var numbers = new BitSet();
        rows.forEach(row -> numbers.set(row.number()));
        List<String> ranges = new ArrayList<>();
        int first = numbers.nextSetBit(0);
        while (first >= 0) {
            int last = numbers.nextClearBit(first) - 1;
            ranges.add(first == last ? String.valueOf(first) : first + "-" + last);
            first = numbers.nextSetBit(last + 1);
        }
        return String.join(",", ranges);
    }
}
