/** The strategies that run annotated methods and turn their exceptions into responses. */
@NullMarked
package io.foyer.handler;

import org.jspecify.annotations.NullMarked;
