/** The pages of a line's sales history, forecast and orders. */
@NullMarked
package io.lotwheel.ui.demand.internal;

import org.jspecify.annotations.NullMarked;
