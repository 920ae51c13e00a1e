/** What every other package may use: ordering, annotation and parameter access, start-up errors. */
@NullMarked
package io.foyer.core;

import org.jspecify.annotations.NullMarked;
