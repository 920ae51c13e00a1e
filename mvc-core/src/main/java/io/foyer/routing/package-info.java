/** Finds the handler for a request by its path and conditions, and the interceptors around it. */
@NullMarked
package io.foyer.routing;

import org.jspecify.annotations.NullMarked;
