/** The best length of a period under cost, capacity and limits. */
@NullMarked
package io.lotwheel.engine.cyclic.period;

import org.jspecify.annotations.NullMarked;
