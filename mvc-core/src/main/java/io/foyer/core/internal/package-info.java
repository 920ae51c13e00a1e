/** Reflection, settings and the start-up report, for Foyer's own packages. */
@NullMarked
package io.foyer.core.internal;

import org.jspecify.annotations.NullMarked;
