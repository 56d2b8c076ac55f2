/** Understands what one cell or header says: numbers, units, currencies, durations and dates. It knows no table. */
@NullMarked
package io.lotwheel.sheets.internal.values;

import org.jspecify.annotations.NullMarked;
