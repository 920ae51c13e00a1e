/** HTTP rules that several of Foyer's packages share. Not for applications. */
@NullMarked
package io.foyer.http.internal;

import org.jspecify.annotations.NullMarked;
