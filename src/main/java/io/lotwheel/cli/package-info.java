/** The command line: thin ways into the engine and the service. */
@NullMarked
package io.lotwheel.cli;

import org.jspecify.annotations.NullMarked;
