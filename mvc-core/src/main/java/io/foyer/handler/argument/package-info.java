/** Chooses one reader for each parameter of a method. Not exported. */
@NullMarked
package io.foyer.handler.argument;

import org.jspecify.annotations.NullMarked;
