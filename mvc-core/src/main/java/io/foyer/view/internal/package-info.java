/** Rules that the JSP and Thymeleaf modules share with each other and with redirects. Not API. */
@NullMarked
package io.foyer.view.internal;

import org.jspecify.annotations.NullMarked;
