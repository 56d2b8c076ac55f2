/** Recovery plans for a stock count: the rules, the search, and saving them as drafts. */
@NullMarked
package io.lotwheel.recovery;

import org.jspecify.annotations.NullMarked;
