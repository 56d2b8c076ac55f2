/** Parts of access control that other packages share. */
@NullMarked
package io.lotwheel.access.internal;

import org.jspecify.annotations.NullMarked;
