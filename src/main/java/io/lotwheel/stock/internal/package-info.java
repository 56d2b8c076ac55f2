/** Not offered: how an approved wheel is fitted to changed data. */
@NullMarked
package io.lotwheel.stock.internal;

import org.jspecify.annotations.NullMarked;
