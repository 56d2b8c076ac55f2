/** Start-up, background jobs, HTTP protections, health and metrics. */
@NullMarked
package io.lotwheel.platform;

import org.jspecify.annotations.NullMarked;
