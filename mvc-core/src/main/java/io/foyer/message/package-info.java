/** Looks up the application's texts by code and locale, in bundles of properties files. */
@NullMarked
package io.foyer.message;

import org.jspecify.annotations.NullMarked;
