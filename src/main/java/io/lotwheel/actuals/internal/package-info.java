/** Not offered: what was recorded as made, sold and missed. */
@NullMarked
package io.lotwheel.actuals.internal;

import org.jspecify.annotations.NullMarked;
