/** The import page, and the part of it that any page can use to take in a spreadsheet. */
@NullMarked
package io.lotwheel.ui.imports;

import org.jspecify.annotations.NullMarked;
