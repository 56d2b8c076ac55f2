/** Routes that read and verify the audit trail. */
@NullMarked
package io.lotwheel.api.audit;

import org.jspecify.annotations.NullMarked;
