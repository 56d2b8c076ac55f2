/** The route that imports a stock count. */
@NullMarked
package io.lotwheel.api.stock.internal;

import org.jspecify.annotations.NullMarked;
