/** Routes for users, passwords and tokens. */
@NullMarked
package io.lotwheel.api.access;

import org.jspecify.annotations.NullMarked;
