/** Looking back: a line's plans, what was in force when, and how two plans differ. */
@NullMarked
package io.lotwheel.ui.history;

import org.jspecify.annotations.NullMarked;
