/** Demand over time, past and expected, and the shortages that it can cause. */
@NullMarked
package io.lotwheel.engine.model.internal;

import org.jspecify.annotations.NullMarked;
