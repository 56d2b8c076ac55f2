/** Lines and the immutable revisions of their master data. */
@NullMarked
package io.lotwheel.catalog;

import org.jspecify.annotations.NullMarked;
