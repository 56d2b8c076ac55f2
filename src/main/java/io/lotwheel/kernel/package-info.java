/** What every feature shares: who acts, why a request is refused, and paging. */
@NullMarked
package io.lotwheel.kernel;

import org.jspecify.annotations.NullMarked;
