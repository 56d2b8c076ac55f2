/** The routes of an admin's mail check. */
@NullMarked
package io.lotwheel.api.mail.internal;

import org.jspecify.annotations.NullMarked;
