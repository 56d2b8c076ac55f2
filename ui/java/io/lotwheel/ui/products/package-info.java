/** The editors of a line's products and changeovers. */
@NullMarked
package io.lotwheel.ui.products;

import org.jspecify.annotations.NullMarked;
