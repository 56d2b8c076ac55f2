/** What to run when stock is low or the line was down, after chapter 4 of Hanson (2013). */
@NullMarked
package io.lotwheel.engine.recovery;

import org.jspecify.annotations.NullMarked;
