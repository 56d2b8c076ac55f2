/** A plan's way from draft to active: the stepper, the actions and signatures, the comments and the inbox. */
@NullMarked
package io.lotwheel.ui.approval;

import org.jspecify.annotations.NullMarked;
