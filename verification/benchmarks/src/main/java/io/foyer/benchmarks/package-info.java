/** Runs each measurement in JVMs of its own, and prints the ratios. */
@NullMarked
package io.foyer.benchmarks;

import org.jspecify.annotations.NullMarked;
