/** Solve jobs, plans and their comparison. */
@NullMarked
package io.lotwheel.planning;

import org.jspecify.annotations.NullMarked;
