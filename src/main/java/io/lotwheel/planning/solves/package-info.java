/** Solves as jobs that any node can run, and what they offer beside their plan. */
@NullMarked
package io.lotwheel.planning.solves;

import org.jspecify.annotations.NullMarked;
