/** Quantities by product and date, and what they amount to on each working day. */
@NullMarked
package io.lotwheel.demand.series.internal;

import org.jspecify.annotations.NullMarked;
