package io.lotwheel.api.stock;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.kernel.Actor;
import io.lotwheel.stock.StockCount;
import java.util.Map;

/** A count, with the days of cover of each product that had demand when it was entered. */
public record CountView(@JsonUnwrapped StockCount count, Map<String, Double> coverDays) {
    static CountView of(Actor actor, StockCount count, Revisions revisions) {
        return new CountView(
                count,
                count.coverDays(
                        revisions.get(actor, count.lineId(), count.revision()).line()));
    }
}
