/** The ways to start an application: the servlet, the listener and the initializers. */
@NullMarked
package io.foyer;

import org.jspecify.annotations.NullMarked;
