/** Chooses, once for a pair of types, the conversion that then runs on every request. */
@NullMarked
package io.foyer.convert.internal;

import org.jspecify.annotations.NullMarked;
