/** The append-only, hash-chained trail of who did what, when and why. */
@NullMarked
package io.lotwheel.audit;

import org.jspecify.annotations.NullMarked;
