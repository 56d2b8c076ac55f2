/** Reads workbooks of every format as sheets of rows. Each library is loaded only for a file that needs it. */
@NullMarked
package io.lotwheel.sheets.source.internal;

import org.jspecify.annotations.NullMarked;
