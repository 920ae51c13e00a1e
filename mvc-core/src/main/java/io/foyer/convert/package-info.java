/** Turns request text into typed values, and values back into text for forms. */
@NullMarked
package io.foyer.convert;

import org.jspecify.annotations.NullMarked;
