/** The routes of lines and their master data. */
@NullMarked
package io.lotwheel.api.catalog;

import org.jspecify.annotations.NullMarked;
