/** The routes that import a line's products and changeovers from a file. */
@NullMarked
package io.lotwheel.api.imports;

import org.jspecify.annotations.NullMarked;
