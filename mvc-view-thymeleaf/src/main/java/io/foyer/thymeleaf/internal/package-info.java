/** The dialect: attribute processors, expression objects and the reading of SpEL. Not API. */
@NullMarked
package io.foyer.thymeleaf.internal;

import org.jspecify.annotations.NullMarked;
