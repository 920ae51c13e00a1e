/**
 * What a web application adds to the container: its scopes, its resources and the current request.
 */
@NullMarked
package io.foyer.config.scope;

import org.jspecify.annotations.NullMarked;
