/** What routes tell the filters in front of them. */
@NullMarked
package io.lotwheel.api.internal;

import org.jspecify.annotations.NullMarked;
