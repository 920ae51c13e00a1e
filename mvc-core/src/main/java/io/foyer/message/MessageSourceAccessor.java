package io.foyer.message;

import io.foyer.core.LocaleContextHolder;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shorter calls to a {@link MessageSource}, in a fixed locale or else in the current request's. */
public class MessageSourceAccessor {

  private final MessageSource source;
  private final @Nullable Locale fixed;

  public MessageSourceAccessor(MessageSource messageSource) {
    this(messageSource, null);
  }

  public MessageSourceAccessor(MessageSource messageSource, @Nullable Locale defaultLocale) {
    this.source = messageSource;
    this.fixed = defaultLocale;
  }

  private Locale locale() {
    return fixed != null ? fixed : LocaleContextHolder.getLocale();
  }

  public String getMessage(String code) {
    return source.getMessage(code, null, locale());
  }

  public String getMessage(String code, Locale locale) {
    return source.getMessage(code, null, locale);
  }

  public String getMessage(String code, String defaultMessage) {
    return getMessage(code, null, defaultMessage, locale());
  }

  public String getMessage(String code, String defaultMessage, Locale locale) {
    return getMessage(code, null, defaultMessage, locale);
  }

  public String getMessage(String code, Object @Nullable [] args) {
    return source.getMessage(code, args, locale());
  }

  public String getMessage(String code, Object @Nullable [] args, Locale locale) {
    return source.getMessage(code, args, locale);
  }

  public String getMessage(String code, Object @Nullable [] args, String defaultMessage) {
    return getMessage(code, args, defaultMessage, locale());
  }

  public String getMessage(
      String code, Object @Nullable [] args, String defaultMessage, Locale locale) {
    return Objects.toString(source.getMessage(code, args, defaultMessage, locale), "");
  }

  public String getMessage(MessageSourceResolvable resolvable) {
    return source.getMessage(resolvable, locale());
  }

  public String getMessage(MessageSourceResolvable resolvable, Locale locale) {
    return source.getMessage(resolvable, locale);
  }
}
