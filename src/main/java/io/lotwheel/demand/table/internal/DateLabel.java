package io.lotwheel.demand.table.internal;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A day, week or month as it is written: 2030-12-24, 24.12.30, 24-Dec-2030, 2030-W52, KW 52, Dec-30, 12/2030. What it
 * leaves open, the order of day and month or the year, is settled later from the whole table.
 *
 * @param period null for a date, which may yet stand for its week or month
 * @param year 0 if it has none
 * @param part the month, or the week
 * @param open whether {@code part} and {@code day} may be the other way round
 */
record DateLabel(@Nullable Period period, int year, int part, int day, boolean open) {
    static final int FIRST_YEAR = 1990;
    static final int LAST_YEAR = 2099;

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final List<String> MONTHS = List.of(
            "january januar janner janvier enero januari",
            "february februar fevrier febrero februari",
            "march marz maerz mrz mars marzo maart mrt",
            "april avril abril",
            "may mai mayo mei",
            "june juni juin junio",
            "july juli juillet julio",
            "august aout agosto augustus",
            "september septembre septiembre",
            "october oktober octobre octubre",
            "november novembre noviembre",
            "december dezember decembre diciembre");
    private static final Set<String> FILLERS =
            Set.of(("mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday"
                            + " thursday friday saturday sunday st nd rd th of de c e m commencing starting ending wc we no sales demand"
                            + " quantity forecast fc fcst actual actuals act units cases cs pcs ea kg t l")
                    .split(" ", -1));

    /** The text without its time of day, so that a year has hundreds of labels and not millions. */
    static String withoutTime(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            boolean serial = text.length() > 6 && (text.charAt(5) == '.' || text.charAt(5) == ',') && digits(text, 5);
            return serial ? text.substring(0, 5) : text;
        }
        int start = colon;
        while (start > 0 && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        return start == colon || start < 2 ? text : text.substring(0, start - 1);
    }

    private static boolean digits(String text, int count) {
        for (int i = 0; i < count; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** @param hint what the column's header or the user says its period is, which settles 202503, 03.2025 and a bare 3 */
    static Optional<DateLabel> parse(String text, @Nullable Period hint) {
        if (text.length() == 10 && digits(text, 4) && text.charAt(4) == '-' && text.charAt(7) == '-') {
            return ofNumbers(List.of(text.substring(0, 4), text.substring(5, 7), text.substring(8)), false, hint);
        }
        List<String> numbers = new ArrayList<>();
        int month = 0;
        int beforeMonth = 0;
        Period named = null;
        for (String word : Role.words(text)) {
            if (Character.isDigit(word.charAt(0))) {
                numbers.add(word);
            } else if (month == 0 && month(word) > 0) {
                month = month(word);
                beforeMonth = numbers.size();
            } else if (Period.among(List.of(word)).isPresent()) {
                named = Period.among(List.of(word)).get();
            } else if (!FILLERS.contains(word)) {
                return Optional.empty();
            }
        }
        if (month > 0) {
            return ofMonth(month, beforeMonth, numbers);
        }
        return ofNumbers(numbers, text.indexOf('.') >= 0, named == null ? hint : named);
    }

    private static int month(String word) {
        for (int i = 0; i < MONTHS.size() && word.length() > 2; i++) {
            if ((" " + MONTHS.get(i)).contains(" " + word) && !word.equals("jui")) {
                return i + 1;
            }
        }
        return 0;
    }

    private static Optional<DateLabel> ofMonth(int month, int numbersBefore, List<String> numbers) {
        return switch (numbers.size()) {
            case 0 -> Optional.of(new DateLabel(Period.MONTH, 0, month, 1, false));
            case 1 ->
                numbersBefore == 1 && numbers.get(0).length() < 4
                        ? checked(new DateLabel(null, 0, month, number(numbers.get(0)), false))
                        : checked(new DateLabel(Period.MONTH, year(numbers.get(0)), month, 1, false));
            case 2 -> {
                int year = numbers.get(0).length() == 4 ? 0 : 1;
                yield checked(
                        new DateLabel(null, year(numbers.get(year)), month, number(numbers.get(1 - year)), false));
            }
            default -> Optional.empty();
        };
    }

    private static Optional<DateLabel> ofNumbers(List<String> numbers, boolean dotted, @Nullable Period hint) {
        String first = numbers.isEmpty() ? "" : numbers.get(0);
        if (numbers.size() == 1) {
            return ofOneNumber(first, hint);
        }
        if (numbers.size() == 2) {
            int year = first.length() == 4 ? 0 : 1;
            boolean sure = numbers.get(year).length() == 4 || hint == Period.WEEK || hint == Period.MONTH;
            return sure ? ofPart(year(numbers.get(year)), number(numbers.get(1 - year)), hint) : Optional.empty();
        }
        if (numbers.size() != 3) {
            return Optional.empty();
        }
        int middle = number(numbers.get(1));
        return checked(
                first.length() == 4
                        ? new DateLabel(null, year(first), middle, number(numbers.get(2)), false)
                        : new DateLabel(null, year(numbers.get(2)), middle, number(first), !dotted));
    }

    private static Optional<DateLabel> ofOneNumber(String digits, @Nullable Period hint) {
        int value = number(digits);
        return switch (digits.length()) {
            case 8 -> checked(new DateLabel(null, value / 10_000, value / 100 % 100, value % 100, false));
            case 6 -> ofPart(value / 100, value % 100, hint);
            case 5 -> {
                LocalDate date = SERIAL_ZERO.plusDays(value);
                yield checked(new DateLabel(null, date.getYear(), date.getMonthValue(), date.getDayOfMonth(), false));
            }
            case 1, 2 -> hint == Period.WEEK || hint == Period.MONTH ? ofPart(0, value, hint) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<DateLabel> ofPart(int year, int part, @Nullable Period hint) {
        return checked(new DateLabel(hint == Period.WEEK ? Period.WEEK : Period.MONTH, year, part, 1, false));
    }

    private static int number(String digits) {
        return digits.length() <= 8 && digits(digits, digits.length()) ? Integer.parseInt(digits) : -1;
    }

    private static int year(String digits) {
        int value = number(digits);
        return digits.length() == 2 && value >= 0
                ? value + (value < 90 ? 2000 : 1900)
                : value < FIRST_YEAR ? -1 : value;
    }

    private static Optional<DateLabel> checked(DateLabel label) {
        DateLabel dated = label.year == 0 ? label.in(2020) : label;
        boolean possible = dated.year >= FIRST_YEAR
                && dated.year <= LAST_YEAR
                && (dated.date(false).isPresent() || dated.date(true).isPresent());
        return possible ? Optional.of(label) : Optional.empty();
    }

    DateLabel in(int otherYear) {
        return new DateLabel(period, otherYear, part, day, open);
    }

    /** The date, or the first day of the month or of the ISO week. */
    Optional<LocalDate> date(boolean monthFirst) {
        try {
            if (period == Period.WEEK) {
                LocalDate fourth = LocalDate.of(year, 1, 4);
                return IsoFields.WEEK_OF_WEEK_BASED_YEAR.rangeRefinedBy(fourth).isValidValue(part)
                        ? Optional.of(fourth.plusWeeks(part - 1L).with(DayOfWeek.MONDAY))
                        : Optional.empty();
            }
            return Optional.of(open && monthFirst ? LocalDate.of(year, day, part) : LocalDate.of(year, part, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
