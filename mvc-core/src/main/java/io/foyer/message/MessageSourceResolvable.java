package io.foyer.message;

import org.jspecify.annotations.Nullable;

/** Something that a {@link MessageSource} can put into words, such as a validation error. */
@FunctionalInterface
public interface MessageSourceResolvable {

  /** Returns the codes to try, the most specific first. */
  String @Nullable [] getCodes();

  /** Returns the values for the text's placeholders. */
  default Object @Nullable [] getArguments() {
    return null;
  }

  /** Returns the text to use when no code has one. */
  default @Nullable String getDefaultMessage() {
    return null;
  }
}
