/** How a cyclic schedule is shown and spoken of, and the editor for its order of runs. */
@NullMarked
package io.lotwheel.ui.wheels;

import org.jspecify.annotations.NullMarked;
