/** Ways to decide a request's locale, and to let a client change it. */
@NullMarked
package io.foyer.i18n;

import org.jspecify.annotations.NullMarked;
