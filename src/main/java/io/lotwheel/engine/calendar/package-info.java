/** Working time in a line's time zone, and a cycle laid out on it. */
@NullMarked
package io.lotwheel.engine.calendar;

import org.jspecify.annotations.NullMarked;
