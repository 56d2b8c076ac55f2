/** The routes of solves, plans, approval and history. */
@NullMarked
package io.lotwheel.api.plans;

import org.jspecify.annotations.NullMarked;
