/** The application on Spring MVC. */
@NullMarked
package io.foyer.benchmarks.spring;

import org.jspecify.annotations.NullMarked;
