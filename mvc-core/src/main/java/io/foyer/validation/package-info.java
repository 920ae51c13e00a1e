/**
 * Collects what is wrong with an object, from binding, from the application's validators and from
 * Jakarta Validation.
 */
@NullMarked
package io.foyer.validation;

import org.jspecify.annotations.NullMarked;
