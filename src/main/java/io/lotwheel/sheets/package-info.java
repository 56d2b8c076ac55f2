/** Spreadsheets in and out, in plain Java: one reader for products, stock counts and changeovers, and a table writer. */
@NullMarked
package io.lotwheel.sheets;

import org.jspecify.annotations.NullMarked;
