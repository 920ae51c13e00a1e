/**
 * Reads and formats a bean's properties by path, and reaches Jakarta Validation without loading it
 * until it is used.
 */
@NullMarked
package io.foyer.validation.internal;

import org.jspecify.annotations.NullMarked;
