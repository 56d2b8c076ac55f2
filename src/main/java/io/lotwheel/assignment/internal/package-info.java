/** The joint approval of an assignment's plans. */
@NullMarked
package io.lotwheel.assignment.internal;

import org.jspecify.annotations.NullMarked;
