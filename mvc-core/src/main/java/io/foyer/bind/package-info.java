/** Fills objects from request values, under rules that {@code @InitBinder} methods can change. */
@NullMarked
package io.foyer.bind;

import org.jspecify.annotations.NullMarked;
