/** The routes of calendar subscriptions. */
@NullMarked
package io.lotwheel.api.calendar.internal;

import org.jspecify.annotations.NullMarked;
