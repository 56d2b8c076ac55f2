/** Not offered: promise against reality, when to plan again, and feeds that have gone quiet. */
@NullMarked
package io.lotwheel.adherence.internal;

import org.jspecify.annotations.NullMarked;
