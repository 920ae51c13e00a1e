/**
 * Converters between message bodies and Java objects, and the built-in ones for text, bytes, forms
 * and resources.
 */
@NullMarked
package io.foyer.http.converter;

import org.jspecify.annotations.NullMarked;
