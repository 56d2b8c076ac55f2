/** Facts in, findings out: the Drools rules and their versioned thresholds. */
@NullMarked
package io.lotwheel.rules;

import org.jspecify.annotations.NullMarked;
