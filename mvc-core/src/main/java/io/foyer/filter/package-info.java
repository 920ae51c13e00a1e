/** Servlet filters that applications declare, and base classes for their own. */
@NullMarked
package io.foyer.filter;

import org.jspecify.annotations.NullMarked;
