/** The way from a draft to an active plan, and the history of what was active. */
@NullMarked
package io.lotwheel.approval;

import org.jspecify.annotations.NullMarked;
