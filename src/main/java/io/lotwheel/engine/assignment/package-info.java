/** Which of several lines should make each product. */
@NullMarked
package io.lotwheel.engine.assignment;

import org.jspecify.annotations.NullMarked;
