/** Pictures of plans and figures, drawn in the browser by ECharts. The scripts treat every name as plain text. */
@NullMarked
package io.lotwheel.ui.charts;

import org.jspecify.annotations.NullMarked;
