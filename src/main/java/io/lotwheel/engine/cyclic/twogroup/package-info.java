/** The two-group scheme of Starmans and Wessels. */
@NullMarked
package io.lotwheel.engine.cyclic.twogroup;

import org.jspecify.annotations.NullMarked;
