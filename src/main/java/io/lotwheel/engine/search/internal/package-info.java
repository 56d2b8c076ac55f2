/** Numerical routines that the engine's searches share. Not offered to other programs. */
@NullMarked
package io.lotwheel.engine.search.internal;

import org.jspecify.annotations.NullMarked;
