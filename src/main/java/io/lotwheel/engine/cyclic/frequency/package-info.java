/** Wheels built from rounded ideal frequencies, with unequal lots. */
@NullMarked
package io.lotwheel.engine.cyclic.frequency;

import org.jspecify.annotations.NullMarked;
