/** Reads properties files for the whole product, whatever editor saved them. */
@NullMarked
package io.foyer.message.internal;

import org.jspecify.annotations.NullMarked;
