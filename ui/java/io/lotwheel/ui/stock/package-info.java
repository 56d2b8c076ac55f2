/** Entering a stock count, and what it means for the line. */
@NullMarked
package io.lotwheel.ui.stock;

import org.jspecify.annotations.NullMarked;
