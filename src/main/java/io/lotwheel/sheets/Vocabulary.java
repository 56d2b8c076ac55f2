package io.lotwheel.sheets;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that people put in headers. */
final class Vocabulary {
    /** A field's names, the likeliest first: of two columns that could be the product code, the earlier name wins. */
    private static final Map<Field, List<List<String>>> NAMES = new EnumMap<>(Field.class);

    private static final Map<String, String> SPELLINGS = new HashMap<>();
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{N}+|[%/#\\p{Sc}]");
    private static final int LONGEST_HEADER = 200;

    static {
        spell("per", "/");
        spell("no", "#, nr, num, number");
        spell("setup", "setups, changeover, changeovers");
        spell("cost", "costs");
        spell("min", "minimum, minimal, smallest");
        spell("max", "maximum, maximal, largest, longest");
        spell("lot", "batch, lotsize");
        spell("holding", "carrying, storage");
        spell("product", "products, prod");
        spell("qty", "quantity");
        name(
                Field.PRODUCT,
                "sku, sku code, sku no, sku id, product code, product no, product id, item code, item no, item id,"
                        + " part no, part code, article no, article code, material no, material code, stock code, product, item,"
                        + " part, article, material, code, product name, item name, name, id, product description, description");
        name(
                Field.DEMAND,
                "demand, demand rate, demand forecast, sales, sales rate, sales forecast, sales volume, usage,"
                        + " usage rate, consumption, forecast, offtake");
        name(
                Field.RATE,
                "rate, production rate, product rate, run rate, line rate, machine rate, output rate, production,"
                        + " output, throughput, speed, line speed, run speed, production speed, capacity, production capacity");
        name(Field.SETUP_TIME, "setup time, setup duration, setup, cleaning time, time, duration");
        name(Field.SETUP_COST, "setup cost, cost per setup, cost of setup, setup");
        name(
                Field.HOLDING_COST,
                "holding cost, unit holding cost, inventory holding cost, stock holding cost, inventory cost, holding");
        name(
                Field.UNIT_COST,
                "unit cost, cost per unit, standard cost, std cost, item cost, product cost, piece cost, cost price,"
                        + " unit value, unit price, price per unit");
        name(
                Field.HOLDING_RATE,
                "holding rate, holding cost rate, holding charge, inventory holding rate, interest rate, interest,"
                        + " cost of capital, holding cost, holding");
        name(Field.SERVICE_LEVEL, "service level, service, service level target, target service level");
        name(Field.SAFETY_STOCK, "safety stock, buffer stock, safety inventory, min stock");
        name(Field.MIN_LOT, "min lot, min lot size, lot size min, min run, min run size, min order, moq");
        name(Field.MAX_LOT, "max lot, max lot size, lot size max, max run, max run size");
        name(Field.MAX_INTERVAL, "max interval, max interval between runs, max time between runs, shelf life");
        name(Field.FAMILY, "family, product family, setup family, setup group, family name, family code");
        name(Field.PACK_SIZE, "pack size, pack, packsize, lot multiple, rounding value");
        name(
                Field.STOCK,
                "stock, on hand, onhand, stock on hand, soh, stock level, stock count, in stock, opening stock, inventory,"
                        + " inventory on hand, on hand inventory, on hand stock, count, counted, balance, qty");
        name(Field.TARGET, "target, target stock, stock target, target level, target inventory, goal");
        name(
                Field.FROM,
                "from, from product, from sku, from item, from family, product from, previous, previous product, before, predecessor");
        name(Field.TO, "to, to product, to sku, to item, to family, product to, next, next product, after, successor");
        name(Field.FORBIDDEN, "forbidden, not allowed, prohibited, blocked");
        name(Field.ALLOWED, "allowed, permitted");
        name(Field.DAY, "day, days, weekday, day of week");
        name(Field.START, "from, date, start, start date, start time, from date, first day, holiday date, begin");
        name(Field.END, "to, end, until, end date, end time, to date, last day");
        name(Field.REASON, "reason, holiday, holiday name, name, description, note, comment");
        name(Field.ZONE, "zone, time zone, timezone");
    }

    private Vocabulary() {}

    private static void spell(String word, String others) {
        split(others).forEach(other -> SPELLINGS.put(other, word));
    }

    private static void name(Field field, String names) {
        NAMES.put(
                field,
                split(names).stream().map(name -> List.of(name.split(" ", -1))).toList());
    }

    static List<String> split(String commaSeparated) {
        return List.of(commaSeparated.split(", ", -1));
    }

    /** Among changeovers a bare "cost" is the setup's, and among products a bare "time" says too little. */
    static List<List<String>> names(Field field, SheetKind kind) {
        List<List<String>> names = NAMES.getOrDefault(field, List.of());
        if (kind == SheetKind.CHANGEOVERS) {
            return field == Field.SETUP_COST
                    ? Stream.concat(names.stream(), Stream.of(List.of("cost"))).toList()
                    : names;
        }
        return field == Field.SETUP_TIME ? names.subList(0, names.indexOf(List.of("time"))) : names;
    }

    /** The words of a header in one spelling: "Set-up Time/hrs" gives setup, time, per, hrs. */
    static List<String> words(String text) {
        String plain = Normalizer.normalize(Wording.shortened(text, LONGEST_HEADER), Normalizer.Form.NFKC)
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(set|change)[ _-](up|over)", "$1$2")
                .replaceAll("\\bp\\.? ?a\\b", "per year");
        return WORD.matcher(plain)
                .results()
                .map(word -> SPELLINGS.getOrDefault(word.group(), word.group()))
                .toList();
    }
}
