/** Short messages between the nodes that share a database. */
@NullMarked
package io.lotwheel.signals;

import org.jspecify.annotations.NullMarked;
