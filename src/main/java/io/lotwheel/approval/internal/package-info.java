/** Not offered: the events by which approval and the floor keep each other in step. */
@NullMarked
package io.lotwheel.approval.internal;

import org.jspecify.annotations.NullMarked;
