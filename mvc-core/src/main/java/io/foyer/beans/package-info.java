/**
 * The bean container as applications see it: contexts, the environment and life-cycle callbacks. It
 * knows nothing of HTTP.
 */
@NullMarked
package io.foyer.beans;

import org.jspecify.annotations.NullMarked;
