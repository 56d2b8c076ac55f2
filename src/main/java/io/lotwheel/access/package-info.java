/** Who may come in: users, passwords, tokens, browser sessions and signatures. */
@NullMarked
package io.lotwheel.access;

import org.jspecify.annotations.NullMarked;
