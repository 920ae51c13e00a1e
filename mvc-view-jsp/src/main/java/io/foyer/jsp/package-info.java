/**
 * JSP views that share the application's messages and locale with JSTL. The tag libraries are
 * {@code foyer.tags} and {@code foyer.tags.form}.
 */
@NullMarked
package io.foyer.jsp;

import org.jspecify.annotations.NullMarked;
