/** Routes that read the rules, and try and save their thresholds. */
@NullMarked
package io.lotwheel.api.rules;

import org.jspecify.annotations.NullMarked;
