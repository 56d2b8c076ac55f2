/** The home page. */
@NullMarked
package io.lotwheel.ui.home;

import org.jspecify.annotations.NullMarked;
