/**
 * Sets up a {@link io.foyer.test.MockMvc}, around a few controllers or around a whole context.
 * Start from {@link io.foyer.test.setup.MockMvcBuilders}.
 */
@NullMarked
package io.foyer.test.setup;

import org.jspecify.annotations.NullMarked;
