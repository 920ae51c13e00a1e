/**
 * The handlers of {@code foyer.tags.form}. They are public only because compiled pages instantiate
 * them.
 */
@NullMarked
package io.foyer.jsp.internal.form;

import org.jspecify.annotations.NullMarked;
