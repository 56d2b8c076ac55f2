/** The route that tries a change on a line. */
@NullMarked
package io.lotwheel.api.whatif;

import org.jspecify.annotations.NullMarked;
