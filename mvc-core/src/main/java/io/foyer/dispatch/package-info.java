/**
 * The strategy interfaces that a request passes through, and the values that they hand each other.
 */
@NullMarked
package io.foyer.dispatch;

import org.jspecify.annotations.NullMarked;
