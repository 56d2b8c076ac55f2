/** Routes for stock counts and recovery plans. */
@NullMarked
package io.lotwheel.api.stock;

import org.jspecify.annotations.NullMarked;
