/** Templates, master data, plans, comparisons and the audit trail as XLSX and CSV files, and a plan as a printable PDF. */
@NullMarked
package io.lotwheel.exports;

import org.jspecify.annotations.NullMarked;
