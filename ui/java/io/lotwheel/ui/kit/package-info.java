/** The parts that every page is built from: layout pieces, tables, forms, local formats and addresses. */
@NullMarked
package io.lotwheel.ui.kit;

import org.jspecify.annotations.NullMarked;
