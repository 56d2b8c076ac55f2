/** Logging in and out, who may open which page, and the user's own account. */
@NullMarked
package io.lotwheel.ui.account;

import org.jspecify.annotations.NullMarked;
