/** What a strategy is given and what it returns. Each family of strategies has a package below. */
@NullMarked
package io.lotwheel.engine.cyclic;

import org.jspecify.annotations.NullMarked;
