package io.foyer.message;

import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text for a code in a locale.
 *
 * <p>With arguments, the text is a {@link MessageFormat} pattern, and an argument that is itself a
 * {@link MessageSourceResolvable} is looked up first. Without arguments the text is returned as
 * written. A null locale stands for the JVM's default.
 */
public interface MessageSource {

  /** Returns the text for the code, or else the default message with the arguments filled in. */
  @Nullable String getMessage(
      String code,
      @Nullable Object @Nullable [] args,
      @Nullable String defaultMessage,
      @Nullable Locale locale);

  /**
   * Returns the text for the code.
   *
   * @throws NoSuchMessageException if there is none
   */
  String getMessage(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale);

  /**
   * Returns the text for the first of the resolvable's codes that has one, or else its default
   * message.
   *
   * @throws NoSuchMessageException if there is neither
   */
  String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale);
}
