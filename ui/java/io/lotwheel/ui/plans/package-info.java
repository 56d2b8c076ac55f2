/** The page of one plan. */
@NullMarked
package io.lotwheel.ui.plans;

import org.jspecify.annotations.NullMarked;
