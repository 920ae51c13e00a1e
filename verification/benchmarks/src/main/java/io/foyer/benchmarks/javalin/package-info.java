/** The application on Javalin. */
@NullMarked
package io.foyer.benchmarks.javalin;

import org.jspecify.annotations.NullMarked;
