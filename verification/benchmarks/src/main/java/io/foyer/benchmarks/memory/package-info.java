/**
 * A servlet container without sockets, whose requests cost next to nothing and can be sent again.
 */
@NullMarked
package io.foyer.benchmarks.memory;

import org.jspecify.annotations.NullMarked;
