/** The way into the scheduling engine: plain Java that returns only replayed schedules. */
@NullMarked
package io.lotwheel.engine;

import org.jspecify.annotations.NullMarked;
