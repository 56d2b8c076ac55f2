/** The flow bound for lines with changeovers. Not offered to other programs. */
@NullMarked
package io.lotwheel.engine.bound.internal;

import org.jspecify.annotations.NullMarked;
