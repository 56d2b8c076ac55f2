/** What no schedule can do: lower bounds on cost, and proofs that a line cannot be planned. */
@NullMarked
package io.lotwheel.engine.bound;

import org.jspecify.annotations.NullMarked;
