/** The judges of run lists: a replay under expected demand, and a plant that lives through real demand. */
@NullMarked
package io.lotwheel.engine.replay.internal;

import org.jspecify.annotations.NullMarked;
