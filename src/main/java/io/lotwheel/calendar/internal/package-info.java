/** Runs as calendar events that keep their identity from one file to the next. */
@NullMarked
package io.lotwheel.calendar.internal;

import org.jspecify.annotations.NullMarked;
