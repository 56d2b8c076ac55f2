/** The list maker: what to run in the coming weeks, from a count and the approved wheel. */
@NullMarked
package io.lotwheel.engine.lists.internal;

import org.jspecify.annotations.NullMarked;
