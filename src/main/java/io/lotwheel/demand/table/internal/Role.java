package io.lotwheel.demand.table.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a column of a dated table can stand for, with its headers, the likeliest first. */
enum Role {
    PRODUCT("product, sku, sku code, sku no, sku id, product code, product no, product id, item code, item no, item id,"
            + " item, material, material no, material code, matnr, stock code, stockcode, article, article no, article code,"
            + " part no, part, materialnummer, artikelnummer, artikel no, artikel, artikelcode, produkt, code article,"
            + " reference, produit, articulo, codigo, producto, code, no"),
    DATE(
            "date, posting date, pstng date, budat, buchungsdatum, goods issue date, ship date, shipment date, shipping date,"
                    + " shipped date, delivery date, deliv date, lieferdatum, date de livraison, fecha de entrega, leverdatum,"
                    + " production date, transaction date, sales date, sale date, invoice date, billing date, rechnungsdatum,"
                    + " due date, requested date, order date, datum, fecha, date time, datetime, timestamp, day, period, periode,"
                    + " document date, belegdatum, week starting, week commencing, week ending, week start, week end, w c, w e,"
                    + " week, week no, wk, cw, kw, calendar week, cal year week, year week, woche, kalenderwoche, semaine, semana,"
                    + " month, calendar month, cal year month, year month, monat, mois, mes, maand, tag, jour, dia, dag"),
    YEAR("year, jahr, annee, ano, jaar"),
    QUANTITY(
            "quantity, quantity in base unit, base quantity, menge, quantity ordered, ordered quantity, order quantity,"
                    + " ordered, demand, quantity sold, sold quantity, sales quantity, units sold, quantity shipped,"
                    + " shipped quantity, delivered quantity, delivery quantity, quantity delivered, invoiced quantity,"
                    + " billed quantity, quantity in un of entry, quantity in unit of entry, quantity in une, erfmg,"
                    + " menge in erfassme, menge in erfassungsme, forecast quantity, forecast, produced quantity, quantity produced,"
                    + " good quantity, produced, output, yield, units, cases, pieces, volume, sales volume, sales, sold, shipped,"
                    + " delivered, usage, consumption, absatz, bedarf, prognose, anzahl, quantite, qte, ventes, prevision, demande,"
                    + " cantidad, unidades, ventas, demanda, aantal, hoeveelheid, vraag"),
    OPEN(
            "open quantity, quantity open, outstanding quantity, remaining quantity, pending quantity, quantity to deliver,"
                    + " offene menge, open, outstanding"),
    DELIVERED("delivered quantity, quantity delivered, shipped quantity, quantity shipped, delivered, shipped"),
    IN("in quantity, quantity in, in, receipts, received, zugang"),
    OUT("out quantity, quantity out, out, issues, issued, abgang"),
    TYPE("movement type, mvt, mvt type, movt type, bwart, bewegungsart, bwa, entry type, postenart, voucher type,"
            + " transaction type, key figure, measure, scenario, version, document type, type"),
    STATUS("status, order status, line status, statut, estado"),
    UNIT("base unit of measure, base unit, bun, meins, basismengeneinheit, stock uom, unit of entry, eun, erfme,"
            + " erfassungsme, uom, unit of measure, unit of measure code, unit, sales unit, mengeneinheit, einheit, me, unite,"
            + " unidad, eenheid"),
    PLANT("plant, plnt, werks, werk, site, factory, company, line, production line, usine, planta"),
    LOCATION("storage location, sloc, lgort, lagerort, location code, location, warehouse, depot, lager");

    /** An open order is due when the customer wants it, and not when it was entered. */
    private static final String DUE = listed("due date, requested delivery date, requested date, required date,"
            + " req deliv date, confirmed date, promised date, promised delivery date, planned shipment date, wunschtermin,"
            + " liefertermin, due");

    private final String headers;

    Role(String headers) {
        this.headers = listed(headers);
    }

    private static String listed(String headers) {
        return ", " + headers + ",";
    }

    /** Lower is likelier; -1 if the header, as {@link #plain} gives it, is none of this role's. */
    int rank(String header, Subject subject) {
        if (this == DATE && DUE.contains(listed(header))) {
            return subject == Subject.ORDERS ? 0 : headers.indexOf(listed("due date"));
        }
        int place = headers.indexOf(listed(header));
        return place < 0 ? -1 : place + 1;
    }

    /** A header's words without what stands in brackets, in one spelling: "Ordered Qty (cs)" gives "ordered quantity". */
    static String plain(String header) {
        int bracket = Math.max(header.indexOf('('), header.indexOf('['));
        return String.join(" ", words(bracket > 0 ? header.substring(0, bracket) : header));
    }

    /** In lower case and without accents. Letters and digits are apart, and so are the parts of "InvoiceDate". */
    static List<String> words(String text) {
        String letters = Normalizer.normalize(text.substring(0, Math.min(text.length(), 200)), Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        var word = new StringBuilder();
        char before = ' ';
        for (int i = 0; i <= letters.length(); i++) {
            char c = i < letters.length() ? letters.charAt(i) : ' ';
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean apart = !Character.isLetterOrDigit(c)
                    || Character.isDigit(c) != Character.isDigit(before)
                    || (Character.isUpperCase(c)
                            && Character.isLowerCase(before)
                            && i + 1 < letters.length()
                            && Character.isLowerCase(letters.charAt(i + 1)));
            if (apart && word.length() > 0) {
                words.add(spelled(word.toString().toLowerCase(Locale.ROOT)));
                word.setLength(0);
            }
            if (Character.isLetterOrDigit(c)) {
                word.append(c);
            }
            before = c;
        }
        return words;
    }

    private static String spelled(String word) {
        return switch (word) {
            case "qty", "qnty" -> "quantity";
            case "number", "nr", "num" -> "no";
            case "productid" -> "product id";
            case "itemid" -> "item id";
            default -> word;
        };
    }
}
