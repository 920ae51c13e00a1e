/** The application on Foyer. */
@NullMarked
package io.foyer.benchmarks.foyer;

import org.jspecify.annotations.NullMarked;
