/**
 * Builds the requests that a test performs. Start from the static methods of {@link
 * io.foyer.test.request.MockMvcRequestBuilders}.
 */
@NullMarked
package io.foyer.test.request;

import org.jspecify.annotations.NullMarked;
