package io.foyer.validation;

import org.jspecify.annotations.Nullable;

/** Expands an error code into the message codes to look up, the most specific first. */
public interface MessageCodesResolver {

  /** Returns the codes for an error of a whole object. */
  String[] resolveMessageCodes(String errorCode, String objectName);

  /** Returns the codes for an error of a field. */
  String[] resolveMessageCodes(
      String errorCode, String objectName, String field, @Nullable Class<?> fieldType);
}
