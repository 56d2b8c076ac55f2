/** Proposals to move products between lines: the search job, its result, and accepting it. */
@NullMarked
package io.lotwheel.assignment;

import org.jspecify.annotations.NullMarked;
