/** Not offered as classes: the routes for run lists and the floor's status. */
@NullMarked
package io.lotwheel.api.floor.internal;

import org.jspecify.annotations.NullMarked;
