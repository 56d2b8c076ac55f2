/** What every feature shares: who acts, why a request is refused, paging, and taking turns. */
@NullMarked
package io.lotwheel.kernel;

import org.jspecify.annotations.NullMarked;
