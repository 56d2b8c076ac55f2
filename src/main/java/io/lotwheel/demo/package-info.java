/** The example lines and their history, which a start with --demo adds to an empty database. */
@NullMarked
package io.lotwheel.demo;

import org.jspecify.annotations.NullMarked;
