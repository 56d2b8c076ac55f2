/** Previews and imports a line's products and changeovers from a file, and remembers each line's column mapping. */
@NullMarked
package io.lotwheel.imports;

import org.jspecify.annotations.NullMarked;
