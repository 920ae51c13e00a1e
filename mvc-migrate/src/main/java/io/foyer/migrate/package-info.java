/** The command that converts a Spring MVC source tree to Foyer. */
@NullMarked
package io.foyer.migrate;

import org.jspecify.annotations.NullMarked;
