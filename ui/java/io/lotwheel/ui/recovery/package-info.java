/** A recovery plan in words, pictures and tables, and the questions that lead to one. */
@NullMarked
package io.lotwheel.ui.recovery;

import org.jspecify.annotations.NullMarked;
