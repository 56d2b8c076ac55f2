package io.lotwheel.sheets;

/** The names of columns that several tables have. */
final class CommonHeaders {

    static final String PRODUCT = """
            sku, sku code, sku no, sku id, product code, product no, product id, item code, item no, item id, part no, part code,
            article no, article code, material no, material code, stock code, materialnummer, materialnr, matnr, artikelnummer,
            artikelnr, artikel no, art no, artikelcode, produktnummer, productcode, productnummer, sachnummer, teilenummer, code article,
            code produit, no article, ref article, codigo articulo, codigo producto, codigo, product, item, part, article, material,
            artikel, produkt, produit, articulo, producto, materiaal, code, reference, referencia, ref, product name, item name, name,
            id, row labels, zeilenbeschriftungen, product description, description""";
    static final String UNIT = """
            unit, base unit, base unit of measure, base uom, bun, uom, unit of measure, um, stock unit, basismengeneinheit, basis me,
            bme, mengeneinheit, me, einheit, unite, unite mesure, unite base, unidad, unidad medida, udm, eenheid, basiseenheid""";
    static final String FIGURE_UNIT = "figure unit";
    static final String CURRENCY =
            "currency, curr, crcy, ccy, currency code, wahrung, waehrung, devise, monnaie, moneda, divisa, valuta, munteenheid";
    static final String LINE = """
            line, production line, product line no, line no, line name, line id, line code, filling line, packing line, work center, work centre,
            workcenter, workstation, machine, machine no, machine id, resource, asset, linie, produktionslinie, anlage, maschine, arbeitsplatz, ligne,
            ligne production, linea, linea produccion, maquina, lijn, productielijn""";
    static final String SITE = "plant, plnt, site, factory, werk, usine, planta, centro, fabrica, fabriek, vestiging";
    static final String SETUP_TIME = """
            setup time, setup duration, setup, cleaning time, rustzeit, ruestzeit, umrustzeit, umruestzeit, umstellzeit, rustdauer, temps changement,
            temps changement serie, temps changement format, temps reglage, temps preparation, duree changement, changement, tiempo cambio,
            tiempo cambio formato, tiempo preparacion, tiempo setup, cambio, omsteltijd, insteltijd, ombouwtijd""";
    static final String SETUP_COST = """
            setup cost, cost per setup, cost of setup, setup, rustkosten, ruestkosten, umrustkosten, umruestkosten, umstellkosten, cost changement,
            cost changement serie, cost reglage, cost lancement, cost cambio, cost preparacion, cost setup, omstelkosten, instelkosten, ombouwkosten""";

    private CommonHeaders() {}
}
