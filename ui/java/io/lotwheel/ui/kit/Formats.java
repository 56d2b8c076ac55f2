package io.lotwheel.ui.kit;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers and times as the current page's browser writes them, in its time zone. */
public final class Formats {
    /** Stands for a figure that is not set or has no finite value. */
    public static final String NONE = "–";

    private static final int SIGNIFICANT_DIGITS = 3;
    private static final int MOST_DECIMALS = 10;
    private static final MathContext EXACT_ENOUGH = new MathContext(7);

    private static final String PAGE_ZONE = "lotwheel-page-zone";

    private Formats() {}

    /** Gives a browser tab its formats. Digits stay Latin, as in the English text around them. */
    public static void adopt(UI ui, Locale locale, ZoneId zone) {
        ui.setLocale(Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-nu-latn"));
        ComponentUtil.setData(ui, ZoneId.class, zone);
    }

    public static Locale locale() {
        return UI.getCurrent().getLocale();
    }

    /** Puts every time of the page on a line's wall clock; null returns to the browser's. */
    public static void showTimesIn(@Nullable ZoneId zone) {
        ComponentUtil.setData(UI.getCurrent(), PAGE_ZONE, zone);
    }

    /** The one time zone of the page. */
    public static ZoneId zone() {
        UI ui = UI.getCurrent();
        return ComponentUtil.getData(ui, PAGE_ZONE) instanceof ZoneId ofLine
                ? ofLine
                : Objects.requireNonNullElse(ComponentUtil.getData(ui, ZoneId.class), ZoneOffset.UTC);
    }

    /** Three significant digits, and never less than the whole number: 7,964 and 23.4 and 0.00542. */
    public static String number(double value) {
        return decimals(value, 0, decimalsFor(value));
    }

    public static String fixed(double value, int decimals) {
        return decimals(value, decimals, decimals);
    }

    /** As it was entered, without the noise of binary fractions. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return decimals(value, 0, Math.max(2, new BigDecimal(value, EXACT_ENOUGH).scale()));
    }

    /** A setup time as it was entered: 0:10 where it is whole minutes, else in decimal hours. */
    public static String exactHours(double hours) {
        return TypedHours.inWholeMinutes(hours).orElseGet(() -> exact(hours));
    }

    /** As {@link #exactHours}, but decimal hours are rounded as by {@link #number}. */
    public static String shortHours(double hours) {
        return TypedHours.inWholeMinutes(hours).orElseGet(() -> number(hours));
    }

    /** Two decimals, or more where two would hide a small amount. */
    public static String money(double amount) {
        return decimals(amount, 2, Math.abs(amount) < 0.01 && Math.abs(amount) > 1e-7 ? decimalsFor(amount) : 2);
    }

    /** With the line's own word or sign for its money, if it has one. */
    public static String money(double amount, @Nullable String currency) {
        return currency == null ? money(amount) : money(amount) + "\u00a0" + currency;
    }

    public static String perDay(double amount, @Nullable String currency) {
        return money(amount, currency) + " a day";
    }

    /** A column's heading with the currency, if the line has one: "Cost a day (EUR)". */
    public static String inCurrency(String heading, @Nullable String currency) {
        return currency == null ? heading : heading + " (" + currency + ")";
    }

    /** A share as a percentage with one decimal: 0.0142 is "1.4%". */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : NONE;
    }

    public static String days(double days) {
        return withUnit(number(days), "day");
    }

    public static String hours(double hours) {
        return withUnit(number(hours), "hour");
    }

    /** To the minute: "45 min", "2 h", "1 h 30 min". */
    public static String hoursAndMinutes(double hours) {
        long minutes = Math.round(hours * 60);
        long whole = minutes / 60;
        return whole == 0
                ? minutes + " min"
                : fixed((double) whole, 0) + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    /** For the weeks around today, where the weekday says more than the year: "Mon Dec 21, 6:00 AM". */
    public static String dayAndTime(Instant moment) {
        return day(moment) + ", "
                + DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                        .withLocale(locale())
                        .format(moment.atZone(zone()));
    }

    /** As in "Mon Dec 21", or "Mo. 21 Dez." where the day comes first. */
    public static String day(Instant moment) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.MEDIUM, null, IsoChronology.INSTANCE, locale());
        return DateTimeFormatter.ofPattern(
                        pattern.indexOf('d') < pattern.indexOf('M') ? "EEE d MMM" : "EEE MMM d", locale())
                .format(moment.atZone(zone()));
    }

    /** A count with a noun whose plural ends in s: "1 run", "2,400 runs". */
    public static String count(long count, String noun) {
        return withUnit(fixed((double) count, 0), noun);
    }

    public static String date(Instant moment) {
        return date(LocalDate.ofInstant(moment, zone()));
    }

    public static String date(LocalDate date) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale())
                .format(date);
    }

    public static String dateTime(Instant moment) {
        return dateTime(moment, zone());
    }

    /** For a time that belongs to a place, such as a line's calendar. */
    public static String dateTime(Instant moment, ZoneId zone) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(locale())
                .format(moment.atZone(zone));
    }

    private static String withUnit(String figure, String unit) {
        return figure.equals(NONE) ? NONE : figure + " " + unit + (figure.equals("1") ? "" : "s");
    }

    private static int decimalsFor(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        int wholeDigits = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
        return Math.max(0, Math.min(MOST_DECIMALS, SIGNIFICANT_DIGITS - wholeDigits));
    }

    private static String decimals(double value, int fewest, int most) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        NumberFormat format = NumberFormat.getNumberInstance(locale());
        format.setMinimumFractionDigits(fewest);
        format.setMaximumFractionDigits(most);
        return format.format(BigDecimal.valueOf(value).setScale(most, RoundingMode.HALF_UP));
    }
}
