/** The pages on which an admin manages users. */
@NullMarked
package io.lotwheel.ui.admin;

import org.jspecify.annotations.NullMarked;
