/**
 * JSON and XML bodies through Jackson 2. Having this module on the class path is enough to switch
 * them on.
 */
@NullMarked
package io.foyer.json;

import org.jspecify.annotations.NullMarked;
