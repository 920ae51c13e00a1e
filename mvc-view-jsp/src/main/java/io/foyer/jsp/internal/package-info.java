/**
 * The handlers of {@code foyer.tags}, and what all tags share. They are public only because
 * compiled pages instantiate them.
 */
@NullMarked
package io.foyer.jsp.internal;

import org.jspecify.annotations.NullMarked;
