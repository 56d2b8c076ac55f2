/** The lots that a given order and idle time call for. Not offered to other programs. */
@NullMarked
package io.lotwheel.engine.cyclic.timing.internal;

import org.jspecify.annotations.NullMarked;
