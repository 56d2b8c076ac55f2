/** Reads sales, forecasts, orders and production from a table of any size, row by row. */
@NullMarked
package io.lotwheel.demand.table.internal;

import org.jspecify.annotations.NullMarked;
