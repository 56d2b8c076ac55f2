/** The list of lines, and a line's overview and settings. */
@NullMarked
package io.lotwheel.ui.lines;

import org.jspecify.annotations.NullMarked;
