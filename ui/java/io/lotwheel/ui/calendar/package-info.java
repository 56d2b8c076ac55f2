/** The pages of a line's calendar and of its dated runs. */
@NullMarked
package io.lotwheel.ui.calendar;

import org.jspecify.annotations.NullMarked;
