/** Not offered: the run list's pages, and the floor's status on other pages. */
@NullMarked
package io.lotwheel.ui.floor.internal;

import org.jspecify.annotations.NullMarked;
