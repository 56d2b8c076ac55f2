/** The routes that put away drafts, submissions and lines, and bring back revisions. */
@NullMarked
package io.lotwheel.api.tidying.internal;

import org.jspecify.annotations.NullMarked;
