/** How the reader's lower layers report to the user, and get answers. */
@NullMarked
package io.lotwheel.sheets.internal.report;

import org.jspecify.annotations.NullMarked;
