/** The page that tries a change on a line. */
@NullMarked
package io.lotwheel.ui.whatif;

import org.jspecify.annotations.NullMarked;
