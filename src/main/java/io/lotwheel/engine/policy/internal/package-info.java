/** Plans for real demand: the wheel and its stock targets for a fill rate, and the promise that a simulation makes of them. */
@NullMarked
package io.lotwheel.engine.policy.internal;

import org.jspecify.annotations.NullMarked;
