package io.foyer.jsp;

import io.foyer.message.MessageSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** A message source in one locale, in the shape that JSTL reads. */
final class MessagesAsBundle extends ResourceBundle {
  private final MessageSource messages;
  private final Locale locale;
  private final @Nullable String fallbackBasename;

  MessagesAsBundle(MessageSource messages, Locale locale, @Nullable String fallbackBasename) {
    this.messages = messages;
    this.locale = locale;
    this.fallbackBasename = fallbackBasename;
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    String message = messages.getMessage(key, null, null, locale);
    if (message != null || fallbackBasename == null) {
      return message;
    }
    return getBundle(
            fallbackBasename.strip(), locale, Thread.currentThread().getContextClassLoader())
        .getObject(key);
  }

  @Override
  public boolean containsKey(String key) {
    try {
      return handleGetObject(key) != null;
    } catch (MissingResourceException absent) {
      return false;
    }
  }

  /** A message source cannot list its codes. */
  @Override
  public Enumeration<String> getKeys() {
    return Collections.emptyEnumeration();
  }

  @Override
  public Locale getLocale() {
    return locale;
  }
}
