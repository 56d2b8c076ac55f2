/** The one judge of feasibility and cost. It uses no strategy's code. */
@NullMarked
package io.lotwheel.engine.replay;

import org.jspecify.annotations.NullMarked;
