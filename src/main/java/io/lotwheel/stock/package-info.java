/** Stock counts, and where they lie in the feasible region. */
@NullMarked
package io.lotwheel.stock;

import org.jspecify.annotations.NullMarked;
