package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Header;
import io.lotwheel.sheets.internal.Schema;
import io.lotwheel.sheets.source.SheetLimits;

/** The columns of a table of products. */
final class ProductSchema {

    static final Schema SCHEMA = new Schema("products", Schema.Rows.DEFINE)
            .required(Field.PRODUCT, CommonHeaders.PRODUCT)
            .required(Field.DEMAND, """
                    demand, demand rate, demand forecast, sales, sales rate, sales forecast, sales volume, demand volume, requirement, requirements, usage, usage rate, consumption,
                    forecast, offtake, bedarf, absatz, absatzmenge, nachfrage, verbrauch, demande, ventes, besoin, besoins, consommation,
                    prevision, previsions, demanda, ventas, consumo, vraag, afzet, verbruik, verkoop, behoefte,""")
            .required(Field.RATE, """
                    rate, production rate, product rate, run rate, line rate, machine rate, output rate, production, output, throughput,
                    speed, line speed, run speed, production speed, capacity, production capacity, cycle time, takt time, run time, processing time,
                    leistung, linienleistung, produktionsleistung, produktionsrate, ausbringung, ausstoss, durchsatz, kapazitat, taktzeit, zykluszeit,
                    stuckzeit, cadence, cadence production, debit, vitesse, capacite, temps cycle, velocidad, velocidad linea, cadencia,
                    produccion, tasa produccion, ritmo produccion, capacidad, tiempo ciclo, snelheid, productiesnelheid, lijnsnelheid,
                    productie, capaciteit, cyclustijd,""")
            .required(Field.SETUP_TIME, CommonHeaders.SETUP_TIME)
            .required(Field.SETUP_COST, CommonHeaders.SETUP_COST)
            .required(Field.HOLDING_COST, """
                    holding cost, unit holding cost, inventory holding cost, stock holding cost, inventory cost, holding, lagerkosten,
                    lagerhaltungskosten, cost stockage, cost possession, cost almacenamiento, cost almacenaje, cost posesion,
                    cost mantenimiento, voorraadkosten, opslagkosten""")
            .optional(Field.UNIT_COST, """
                    unit cost, cost per unit, standard cost, std cost, item cost, product cost, piece cost, cost price, unit value, unit price,
                    price per unit, standard price, std price, moving average price, standardpreis, stuckkosten, stueckkosten, stuckpreis,
                    herstellkosten, einstandspreis, cost unitaire, cost standard, cost revient, prix revient, prix unitaire, prix standard,
                    cost unitario, cost estandar, precio unitario, precio estandar, kostprijs, standaardprijs, stukprijs""")
            .optional(Field.HOLDING_RATE, """
                    holding rate, holding cost rate, holding charge, inventory holding rate, interest rate, interest, cost of capital,
                    holding cost, holding, lagerkostensatz, lagerzinssatz, lagerkosten, zinssatz, taux possession, tasa posesion,
                    tasa almacenamiento, voorraadkosten, rentepercentage""")
            .optional(Field.SERVICE_LEVEL, """
                    service level, service, service level target, target service level, servicegrad, lieferbereitschaft, taux service,
                    niveau service, nivel servicio, servicegraad""")
            .optional(Field.SAFETY_STOCK, """
                    safety stock, buffer stock, safety inventory, min stock, sicherheitsbestand, mindestbestand, stock securite,
                    stock seguridad, veiligheidsvoorraad""")
            .optional(Field.MIN_LOT, """
                    min lot, min lot size, lot size min, min run, min run size, min order, moq, mindestlosgrosse, mindestlosgroesse, mindestlos,
                    mindestmenge, min losgrosse, lot min, taille lot min, tamano lot min, min seriegrootte, min batchgrootte""")
            .optional(Field.MAX_LOT, """
                    max lot, max lot size, lot size max, max run, max run size, max losgrosse, max losgroesse, hochstlosgrosse, lot max,
                    taille lot max, tamano lot max, max seriegrootte, max batchgrootte""")
            .optional(
                    Field.MAX_INTERVAL,
                    "max interval, max interval between runs, max time between runs, " + Header.SHELF_LIFE)
            .optional(Field.FAMILY, """
                    family, product family, setup family, setup group, family name, family code, familie, produktfamilie, rustfamilie,
                    rustgruppe, famille, famille produit, familia, productfamilie""")
            .optional(
                    Field.PACK_SIZE,
                    "pack size, pack, packsize, lot multiple, rounding value, rundungswert, valeur arrondi, valor redondeo, afrondingswaarde")
            .optional(Field.DESCRIPTION, """
                    material description, item description, sku description, article description, part description, sku name, material name,
                    article name, short text, material text, materialkurztext, kurztext, bezeichnung, artikelbezeichnung, materialbezeichnung,
                    produktbezeichnung, beschreibung, designation, libelle, descripcion, denominacion, omschrijving, artikelomschrijving""")
            .optional(
                    Field.OEE,
                    "oee, overall equipment effectiveness, line efficiency, efficiency, gesamtanlageneffektivitat, nutzungsgrad, trs, eficiencia")
            .optional(Field.YIELD, "yield, first pass yield, ausbeute, gutanteil, rendement matiere")
            .optional(
                    Field.BATCH_SIZE,
                    "lot size, lot, lot qty, kettle size, tank size, chargengrosse, chargengroesse, ansatzgrosse, ansatzgroesse, batchgrootte")
            .optional(Field.FILL_RATE, "fill rate, fill rate target, target fill rate, case fill rate, lieferquote")
            .optional(
                    Field.MAKE_TO_ORDER,
                    "make to order, made to order, mto, mto per mts, mts per mto, auftragsfertigung, sur commande, bajo pedido")
            .optional(
                    Field.MAX_STOCK,
                    "max stock, max inventory, max stock level, holding capacity, hochstbestand, hoechstbestand, maximalbestand, stock max, max voorraad")
            .optional(Field.ATTRIBUTE, """
                    allergen, allergens, allergen group, allergen class, allergene, allergenes, alergeno, alergenos, allergenen, colour, color, farbe,
                    couleur, kleur, flavour, flavor, geschmack, sabor, smaak, format, formato, formaat, pack format, pack type, packaging, container,
                    gebinde, mould, mold, tool, grade, recipe""")
            .optional(Field.UNIT, CommonHeaders.UNIT)
            .optional(Field.FIGURE_UNIT, CommonHeaders.FIGURE_UNIT)
            .optional(
                    Field.PRICE_UNIT,
                    "price unit, per, price per, cost per, costing lot size, cost unit, price qty, preiseinheit, pe, unite prix, unidad precio, prijseenheid")
            .optional(Field.BASE_QUANTITY, "base qty, basismenge, qty base")
            .optional(Field.CURRENCY, CommonHeaders.CURRENCY)
            .optional(Field.LINE, CommonHeaders.LINE)
            .optional(Field.SITE, CommonHeaders.SITE)
            .standIn(Field.UNIT_COST, Field.HOLDING_COST)
            .mayBeZero(Field.DEMAND, "none: it will be taken from the sales history")
            .mayBeZero(Field.SETUP_TIME, "none: it is zero for every product")
            .mayBeZero(Field.SETUP_COST, "none: it is zero for every product")
            .atMost(SheetLimits.PRODUCTS);

    private ProductSchema() {}
}
