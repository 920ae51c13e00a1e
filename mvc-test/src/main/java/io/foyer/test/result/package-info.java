/**
 * Expectations on a performed request, and handlers that print it. Start from the static methods of
 * {@link io.foyer.test.result.MockMvcResultMatchers}.
 */
@NullMarked
package io.foyer.test.result;

import org.jspecify.annotations.NullMarked;
