/** A line's active plan as dated runs: for the floor, for calendar programs and for spreadsheets. */
@NullMarked
package io.lotwheel.calendar;

import org.jspecify.annotations.NullMarked;
