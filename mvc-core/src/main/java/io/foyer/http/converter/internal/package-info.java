/** How optional modules add message converters. Not for applications. */
@NullMarked
package io.foyer.http.converter.internal;

import org.jspecify.annotations.NullMarked;
