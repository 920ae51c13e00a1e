/**
 * {@link io.foyer.test.MockMvc}, which sends requests through the real dispatcher without a
 * network, and the types that describe what happened.
 */
@NullMarked
package io.foyer.test;

import org.jspecify.annotations.NullMarked;
