/** Outgoing mail: one job for each recipient, and the causes of failure in words. */
@NullMarked
package io.lotwheel.mail.internal;

import org.jspecify.annotations.NullMarked;
