/** Finds a table in a file: its sheet, its header and its rows of data. It knows no field. */
@NullMarked
package io.lotwheel.sheets.internal.grid;

import org.jspecify.annotations.NullMarked;
