/** The application without a framework. */
@NullMarked
package io.foyer.benchmarks.servlet;

import org.jspecify.annotations.NullMarked;
