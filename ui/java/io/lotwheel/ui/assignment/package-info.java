/** The pages that assign products to lines. */
@NullMarked
package io.lotwheel.ui.assignment;

import org.jspecify.annotations.NullMarked;
