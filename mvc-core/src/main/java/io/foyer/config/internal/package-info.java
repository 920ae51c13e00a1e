/** Turns a started context and its configuration into a dispatcher. Not for applications. */
@NullMarked
package io.foyer.config.internal;

import org.jspecify.annotations.NullMarked;
