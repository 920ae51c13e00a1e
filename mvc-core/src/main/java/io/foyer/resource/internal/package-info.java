/**
 * Sends resources in whole or in ranges, for static files and for handlers' results. Not for
 * applications.
 */
@NullMarked
package io.foyer.resource.internal;

import org.jspecify.annotations.NullMarked;
