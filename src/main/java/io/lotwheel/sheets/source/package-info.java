/** Turns the bytes of a text file or a workbook into rows of cells, within limits, without knowing what they mean. */
@NullMarked
package io.lotwheel.sheets.source;

import org.jspecify.annotations.NullMarked;
