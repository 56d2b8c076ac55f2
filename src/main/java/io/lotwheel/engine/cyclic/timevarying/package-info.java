/** An anytime search over frequencies and orders, with unequal lots. */
@NullMarked
package io.lotwheel.engine.cyclic.timevarying;

import org.jspecify.annotations.NullMarked;
