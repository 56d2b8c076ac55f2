/** Plans that promise a fill rate under real demand. */
@NullMarked
package io.lotwheel.planning.internal;

import org.jspecify.annotations.NullMarked;
