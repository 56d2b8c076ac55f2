/** Download links that any page can show. */
@NullMarked
package io.lotwheel.ui.exports;

import org.jspecify.annotations.NullMarked;
