/** The routes that assign products to lines. */
@NullMarked
package io.lotwheel.api.assignment;

import org.jspecify.annotations.NullMarked;
