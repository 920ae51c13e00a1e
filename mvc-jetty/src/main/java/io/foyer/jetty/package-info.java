/** Starts an application from {@code main} on embedded Jetty, JSP included. */
@NullMarked
package io.foyer.jetty;

import org.jspecify.annotations.NullMarked;
