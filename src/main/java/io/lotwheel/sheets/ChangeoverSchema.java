package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Schema;

/** The columns of a list of changeovers. */
final class ChangeoverSchema {

    static final Schema SCHEMA = new Schema("changeovers", Schema.Rows.REFER)
            .required(Field.FROM, """
                    from, from product, from sku, from item, from family, from material, product from, previous, previous product, before,
                    predecessor, von, von produkt, von material, vorganger, vorgaenger, de, de produit, produit precedent, desde, de producto,
                    producto anterior, van, van product""")
            .required(Field.TO, """
                    to, to product, to sku, to item, to family, to material, product to, next, next product, after, successor, nach, nach produkt,
                    nach material, nachfolger, vers, vers produit, produit suivant, a, hacia, a producto, producto siguiente, naar, naar product""")
            .optional(
                    Field.SETUP_TIME,
                    CommonHeaders.SETUP_TIME
                            + ", time, duration, zeit, dauer, temps, duree, tiempo, duracion, tijd, duur, ")
            .optional(Field.SETUP_COST, CommonHeaders.SETUP_COST + ", cost")
            .optional(
                    Field.FORBIDDEN,
                    "forbidden, not allowed, prohibited, blocked, verboten, interdit, prohibido, verboden")
            .optional(Field.ALLOWED, "allowed, permitted, erlaubt, autorise, permitido, toegestaan")
            .optional(Field.ATTRIBUTE, "attribute, characteristic, merkmal, attribut, atributo, kenmerk")
            .optional(Field.FIGURE_UNIT, CommonHeaders.FIGURE_UNIT)
            .optional(Field.CURRENCY, CommonHeaders.CURRENCY)
            .optional(Field.LINE, CommonHeaders.LINE)
            .optional(Field.SITE, CommonHeaders.SITE)
            .orHeadedBy(ChangeoverMatrix::isHeader);

    private ChangeoverSchema() {}
}
