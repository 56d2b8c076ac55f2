/** Roundy's rounding of ideal intervals to powers of two. */
@NullMarked
package io.lotwheel.engine.cyclic.rounding;

import org.jspecify.annotations.NullMarked;
