/** Routes for a line's sales history, forecast, open orders and production records. */
@NullMarked
package io.lotwheel.api.demand.internal;

import org.jspecify.annotations.NullMarked;
