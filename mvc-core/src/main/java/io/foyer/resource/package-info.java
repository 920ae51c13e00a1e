/**
 * Handlers that serve static files: from folders, the class path and WebJars, or through the
 * container's default servlet.
 */
@NullMarked
package io.foyer.resource;

import org.jspecify.annotations.NullMarked;
