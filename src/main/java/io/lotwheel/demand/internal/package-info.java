/** A line's sales history, forecast, open orders and production records, stored beside its revisions. */
@NullMarked
package io.lotwheel.demand.internal;

import org.jspecify.annotations.NullMarked;
