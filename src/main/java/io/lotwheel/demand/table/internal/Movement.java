package io.lotwheel.demand.table.internal;

import java.util.List;
import java.util.Set;

/** What a row's movement type, entry type or key figure says about its quantity. */
enum Movement {
    /** Counts, whatever its sign. */
    FORWARD,
    /** A return or a reversal, whatever its sign. */
    BACKWARD,
    /** Counts, and its sign tells a return. */
    SIGNED,
    OTHER,
    UNKNOWN;

    private static final Set<String> DELIVERIES = set("601, 633, 652, 654, 656, 658");
    private static final Set<String> RETURNS = set("602, 634, 651, 653, 655, 657, return, returns, sales return,"
            + " sales return receipt, credit note, credit memo, sales credit memo, reversal, retoure, gutschrift");
    private static final Set<String> RECEIPTS = set("101, 131, 521");
    private static final Set<String> REVERSED_RECEIPTS = set("102, 132, 522");
    private static final Set<String> SALES = set(
            "sale, sales, sold, delivery, delivery note, shipment, sales shipment,"
                    + " invoice, sales invoice, pos invoice, order, sales order, actual, actuals, actual sales, verkauf, vente, venta, verkoop");
    private static final Set<String> OUTPUT = set("output, assembly output, production, manufacture, istmeldung");
    private static final Set<String> FORECASTS = set("forecast, sales forecast, demand forecast, consensus, prognose");
    private static final Set<String> NEITHER = set(
            "purchase, purchase receipt, purchase invoice, consumption,"
                    + " assembly consumption, transfer, positive adjmt, negative adjmt, adjustment, stock entry,"
                    + " stock reconciliation, subcontracting receipt, receipt, scrap, budget, stock, inventory, einkauf, umlagerung, verbrauch");

    private static Set<String> set(String list) {
        return Set.copyOf(List.of(list.split(", ", -1)));
    }

    static Movement of(String text, Subject subject) {
        List<String> words = Role.words(text);
        boolean coded = !words.isEmpty()
                && words.get(0).length() == 3
                && Character.isDigit(words.get(0).charAt(0));
        String type = coded ? words.get(0) : String.join(" ", words);
        Movement movement = switch (subject) {
            case HISTORY -> among(type, DELIVERIES, RETURNS, SALES);
            case PRODUCTION -> among(type, RECEIPTS, REVERSED_RECEIPTS, OUTPUT);
            case FORECAST -> among(type, Set.of(), Set.of(), FORECASTS);
            case ORDERS -> among(type, Set.of(), Set.of(), SALES);
        };
        boolean known = coded
                || List.of(RETURNS, SALES, OUTPUT, FORECASTS, NEITHER).stream().anyMatch(types -> types.contains(type));
        return movement == OTHER && !known ? UNKNOWN : movement;
    }

    private static Movement among(String type, Set<String> forward, Set<String> backward, Set<String> signed) {
        return forward.contains(type)
                ? FORWARD
                : backward.contains(type) ? BACKWARD : signed.contains(type) ? SIGNED : OTHER;
    }
}
