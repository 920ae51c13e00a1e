/** Reads bean files into definitions, and reports whatever in them it does not understand. */
@NullMarked
package io.foyer.beans.xml;

import org.jspecify.annotations.NullMarked;
