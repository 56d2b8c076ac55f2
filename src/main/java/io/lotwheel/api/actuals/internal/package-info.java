/** Not offered as classes: the routes for what happened on a line, and how it compares with the plan. */
@NullMarked
package io.lotwheel.api.actuals.internal;

import org.jspecify.annotations.NullMarked;
