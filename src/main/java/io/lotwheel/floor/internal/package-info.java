/** Not offered: what the floor runs. The plan in force and its entry point, run lists, and what the stock then does. */
@NullMarked
package io.lotwheel.floor.internal;

import org.jspecify.annotations.NullMarked;
