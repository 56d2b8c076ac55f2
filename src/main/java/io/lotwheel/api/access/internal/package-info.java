/** Routes that link accounts to the sign-on provider again. */
@NullMarked
package io.lotwheel.api.access.internal;

import org.jspecify.annotations.NullMarked;
