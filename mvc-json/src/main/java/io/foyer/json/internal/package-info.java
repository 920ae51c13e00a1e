/** Offers this module's converters to the dispatcher. Not for applications. */
@NullMarked
package io.foyer.json.internal;

import org.jspecify.annotations.NullMarked;
