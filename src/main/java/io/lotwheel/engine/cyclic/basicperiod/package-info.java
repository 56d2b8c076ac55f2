/** Equal lots every whole number of basic periods: exact searches, and local search for larger lines. */
@NullMarked
package io.lotwheel.engine.cyclic.basicperiod;

import org.jspecify.annotations.NullMarked;
