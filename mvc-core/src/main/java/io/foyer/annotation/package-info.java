/**
 * The annotations that applications write: those that declare and wire beans, those that map
 * requests to methods, and those that guide binding.
 */
@NullMarked
package io.foyer.annotation;

import org.jspecify.annotations.NullMarked;
