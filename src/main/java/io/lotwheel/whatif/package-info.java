/** What a change of demand, rates, setups or working time would do to a line. Nothing here is saved. */
@NullMarked
package io.lotwheel.whatif;

import org.jspecify.annotations.NullMarked;
