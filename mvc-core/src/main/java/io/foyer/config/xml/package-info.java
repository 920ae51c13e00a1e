/** Reads the {@code mvc:} XML namespace into the same registries that Java configuration fills. */
@NullMarked
package io.foyer.config.xml;

import org.jspecify.annotations.NullMarked;
