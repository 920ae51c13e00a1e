/** Cross-origin resource sharing: which other sites may call this one from a browser. */
@NullMarked
package io.foyer.cors;

import org.jspecify.annotations.NullMarked;
