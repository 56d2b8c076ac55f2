/** Previews and imports stock counts. */
@NullMarked
package io.lotwheel.imports.internal;

import org.jspecify.annotations.NullMarked;
