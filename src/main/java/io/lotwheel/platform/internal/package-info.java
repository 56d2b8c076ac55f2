/** Hooks that the framework finds by name. */
@NullMarked
package io.lotwheel.platform.internal;

import org.jspecify.annotations.NullMarked;
