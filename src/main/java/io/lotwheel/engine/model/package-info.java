/** Products, lines and schedules: immutable, and valid by construction. */
@NullMarked
package io.lotwheel.engine.model;

import org.jspecify.annotations.NullMarked;
