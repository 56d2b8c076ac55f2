/** The admin's page for mail. */
@NullMarked
package io.lotwheel.ui.admin.internal;

import org.jspecify.annotations.NullMarked;
