/** The cheaper methods' plans, which the searches over orders start from and never fall behind. */
@NullMarked
package io.lotwheel.engine.cyclic.starts;

import org.jspecify.annotations.NullMarked;
