/** Chooses the writer for a method's result. Not exported. */
@NullMarked
package io.foyer.handler.result;

import org.jspecify.annotations.NullMarked;
