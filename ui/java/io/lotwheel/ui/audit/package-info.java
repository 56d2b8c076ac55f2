/** The page of the audit trail. */
@NullMarked
package io.lotwheel.ui.audit;

import org.jspecify.annotations.NullMarked;
