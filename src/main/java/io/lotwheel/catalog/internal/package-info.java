/** Parts of master data and its checks that other packages share, but that are not offered. */
@NullMarked
package io.lotwheel.catalog.internal;

import org.jspecify.annotations.NullMarked;
