/** Not offered: the pages and parts for what happened on a line. */
@NullMarked
package io.lotwheel.ui.actuals.internal;

import org.jspecify.annotations.NullMarked;
