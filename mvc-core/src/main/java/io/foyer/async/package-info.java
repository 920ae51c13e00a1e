/** Results that a handler returns before it has them, and streams of events. */
@NullMarked
package io.foyer.async;

import org.jspecify.annotations.NullMarked;
