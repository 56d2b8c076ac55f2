/** Asking for a fill rate, and showing what a plan promises. */
@NullMarked
package io.lotwheel.ui.promise.internal;

import org.jspecify.annotations.NullMarked;
