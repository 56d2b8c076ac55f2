/** Every distinct cycle up to a length, each timed optimally. */
@NullMarked
package io.lotwheel.engine.cyclic.enumeration;

import org.jspecify.annotations.NullMarked;
