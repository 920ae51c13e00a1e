/**
 * The few general helpers that applications take from their web framework: multi-value maps, and
 * checks and copies of text, collections and streams.
 */
@NullMarked
package io.foyer.util;

import org.jspecify.annotations.NullMarked;
