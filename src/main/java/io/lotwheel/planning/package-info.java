/** Plans: choosing a strategy, saving a draft, and reading one back. */
@NullMarked
package io.lotwheel.planning;

import org.jspecify.annotations.NullMarked;
