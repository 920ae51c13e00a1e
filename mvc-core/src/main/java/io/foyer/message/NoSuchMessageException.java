package io.foyer.message;

import java.util.Locale;

/** No bundle has a text for a code, and the caller gave no default. */
public class NoSuchMessageException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  public NoSuchMessageException(String code, Locale locale) {
    super("No message found under code '" + code + "' for locale '" + locale + "'.");
  }

  public NoSuchMessageException(String code) {
    this(code, Locale.getDefault());
  }
}
