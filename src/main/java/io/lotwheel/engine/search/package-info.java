/** What every anytime search shares: a budget, a seed, a cancel signal and progress. */
@NullMarked
package io.lotwheel.engine.search;

import org.jspecify.annotations.NullMarked;
