/** How the configuration reaches into the built-in handler mappings. */
@NullMarked
package io.foyer.routing.internal;

import org.jspecify.annotations.NullMarked;
