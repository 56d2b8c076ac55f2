/** What the editors of master data share, and the list of a line's revisions. */
@NullMarked
package io.lotwheel.ui.revisions;

import org.jspecify.annotations.NullMarked;
