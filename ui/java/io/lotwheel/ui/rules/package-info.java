/** The page on which the rules are read and their thresholds changed. */
@NullMarked
package io.lotwheel.ui.rules;

import org.jspecify.annotations.NullMarked;
