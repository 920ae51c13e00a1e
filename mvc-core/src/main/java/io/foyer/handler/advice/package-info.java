/** The model, binder and exception methods of controllers and their advice. Not exported. */
@NullMarked
package io.foyer.handler.advice;

import org.jspecify.annotations.NullMarked;
