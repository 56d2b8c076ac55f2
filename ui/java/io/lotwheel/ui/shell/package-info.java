/** The frame around every page: navigation, a line's tabs, the check of who is there, and the error pages. */
@NullMarked
package io.lotwheel.ui.shell;

import org.jspecify.annotations.NullMarked;
