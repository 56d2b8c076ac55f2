/** Shows what other thresholds would decide on every line, before they are saved. */
@NullMarked
package io.lotwheel.ruletrial;

import org.jspecify.annotations.NullMarked;
