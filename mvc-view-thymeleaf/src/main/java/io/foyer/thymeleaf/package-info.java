/** Thymeleaf views, with form binding and the application's messages and formatters. */
@NullMarked
package io.foyer.thymeleaf;

import org.jspecify.annotations.NullMarked;
