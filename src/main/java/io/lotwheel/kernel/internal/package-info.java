/** Not offered: the clock's side door, for made-up history. */
@NullMarked
package io.lotwheel.kernel.internal;

import org.jspecify.annotations.NullMarked;
