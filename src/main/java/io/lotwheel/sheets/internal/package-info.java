/** Reads a grid by a table's schema: maps its columns to fields, and gives each figure in Lotwheel's own units. */
@NullMarked
package io.lotwheel.sheets.internal;

import org.jspecify.annotations.NullMarked;
