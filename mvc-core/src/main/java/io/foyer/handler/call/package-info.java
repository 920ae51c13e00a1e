/** The parts that every plan is made of, and the state of one call. Not exported. */
@NullMarked
package io.foyer.handler.call;

import org.jspecify.annotations.NullMarked;
