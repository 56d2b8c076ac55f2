/** The routes that give templates, master data, plans, comparisons and the audit trail as files. */
@NullMarked
package io.lotwheel.api.exports;

import org.jspecify.annotations.NullMarked;
