/** The routes that take an assignment's plans through approval together. */
@NullMarked
package io.lotwheel.api.assignment.internal;

import org.jspecify.annotations.NullMarked;
