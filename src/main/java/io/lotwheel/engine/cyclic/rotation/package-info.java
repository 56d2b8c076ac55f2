/** Every product once per cycle, in the best order. */
@NullMarked
package io.lotwheel.engine.cyclic.rotation;

import org.jspecify.annotations.NullMarked;
