/** How requests are delivered, recorded and reported. Not for use outside this module. */
@NullMarked
package io.foyer.test.internal;

import org.jspecify.annotations.NullMarked;
