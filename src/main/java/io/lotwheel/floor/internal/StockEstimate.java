package io.lotwheel.floor.internal;

import io.lotwheel.engine.model.Situation;
import java.time.Instant;

/**
 * How things stand on a line at a moment, as far as is known.
 *
 * @param carried whether the count was carried forward along the floor's runs; if not, it stands as counted
 */
record StockEstimate(Instant at, Situation situation, boolean carried) {}
