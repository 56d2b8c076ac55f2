/** The database of an installation: embedded or external, with backup and restore. Needs no Quarkus. */
@NullMarked
package io.lotwheel.platform.database;

import org.jspecify.annotations.NullMarked;
