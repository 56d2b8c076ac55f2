/** Asking for a plan, watching the search, and comparing strategies. */
@NullMarked
package io.lotwheel.ui.solves;

import org.jspecify.annotations.NullMarked;
