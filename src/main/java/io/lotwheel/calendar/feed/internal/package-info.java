/** Subscriptions to the calendars of lines. */
@NullMarked
package io.lotwheel.calendar.feed.internal;

import org.jspecify.annotations.NullMarked;
