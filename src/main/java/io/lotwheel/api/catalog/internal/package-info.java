/** Routes for changeover rules, line settings and units. */
@NullMarked
package io.lotwheel.api.catalog.internal;

import org.jspecify.annotations.NullMarked;
