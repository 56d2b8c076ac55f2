package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Schema;

/** The columns of a stock count. */
final class StockSchema {

    /** Names of a stock from which what is blocked has already been left out. */
    static final String FREE =
            "unrestricted, unrestricted stock, unrestricted use, free stock, frei verwendbar, utilisation libre, libre utilizacion, vrije voorraad";

    static final Schema SCHEMA = new Schema("stock", Schema.Rows.REFER)
            .required(Field.PRODUCT, CommonHeaders.PRODUCT)
            .required(Field.STOCK, """
                    stock, on hand, onhand, stock on hand, soh, stock level, stock count, in stock, opening stock, inventory, inventory on hand,
                    on hand inventory, on hand stock, total stock, available, available stock, count, counted, balance, qty, bestand, lagerbestand,
                    istbestand, gesamtbestand, stock disponible, disponible, existencias, existencia, inventario, voorraad,""" + FREE)
            .optional(Field.TARGET, """
                    target, target stock, stock target, target level, target inventory, goal, zielbestand, sollbestand, stock cible,
                    stock objetivo, doelvoorraad""")
            .optional(Field.MORE_STOCK, "more stock")
            .optional(Field.BLOCKED_STOCK, """
                    blocked, blocked stock, of which blocked, davon gesperrt, on hold, hold, qa hold, quality hold, quarantine, quarantined, quality inspection, in quality insp, quality insp,
                    restricted, restricted use, damaged, expired, gesperrt, sperrbestand, qualitatsprufung, bloque, stock bloque, quarantaine, bloqueado,
                    stock bloqueado, cuarentena, geblokkeerd""")
            .optional(Field.LOCATION, """
                    location, holding location, sloc, warehouse, whse, depot, store, bin, holding bin, lot, lot no, lot code, pallet id, pallet no, sscc,
                    lager, lagerort, lagerplatz, charge, chargennummer, entrepot, magasin, emplacement, no lot, almacen, ubicacion, magazijn, locatie,
                    partij""")
            .optional(Field.STATUS, """
                    status, stock status, stock type, quality status, qa status, lot status, inventory status, bestandsart, statut, etat, estado""")
            .optional(Field.DATE, """
                    date, count date, date of count, date counted, counted on, counted at, stock date, inventory date, snapshot date, snapshot, as of, as of date, as at,
                    timestamp, datum, stichtag, zahldatum, inventurdatum, date inventaire, date comptage, fecha, fecha recuento, fecha inventario, teldatum""")
            .optional(Field.START_TIME, "time, count time, uhrzeit, zeit, tijd")
            .optional(Field.UNIT, CommonHeaders.UNIT)
            .optional(Field.FIGURE_UNIT, CommonHeaders.FIGURE_UNIT)
            .optional(Field.LINE, CommonHeaders.LINE)
            .optional(Field.SITE, CommonHeaders.SITE);

    private StockSchema() {}
}
