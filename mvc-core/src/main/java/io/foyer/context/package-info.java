/** Ties a bean container to the servlet context of a web application. */
@NullMarked
package io.foyer.context;

import org.jspecify.annotations.NullMarked;
