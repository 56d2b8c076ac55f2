/** The best unequal lots and idle time for a given order of runs. */
@NullMarked
package io.lotwheel.engine.cyclic.timing;

import org.jspecify.annotations.NullMarked;
