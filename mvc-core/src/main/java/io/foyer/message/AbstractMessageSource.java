package io.foyer.message;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The rules that all of Foyer's message sources share. To keep messages elsewhere, as in a
 * database, extend it and implement {@link #resolveCode}.
 */
public abstract class AbstractMessageSource implements MessageSource {

  private @Nullable MessageSource parent;
  private @Nullable Properties commonMessages;
  private boolean useCodeAsDefaultMessage;
  private boolean alwaysUseMessageFormat;

  protected AbstractMessageSource() {}

  /** Sets where to look for codes that this source does not have. */
  public void setParentMessageSource(@Nullable MessageSource parent) {
    this.parent = parent;
  }

  public @Nullable MessageSource getParentMessageSource() {
    return parent;
  }

  /** Sets texts that are the same in every locale. They are tried after the locale's own. */
  public void setCommonMessages(@Nullable Properties commonMessages) {
    this.commonMessages = commonMessages;
  }

  /** Sets whether a code without a text is its own text, rather than an exception. */
  public void setUseCodeAsDefaultMessage(boolean useCodeAsDefaultMessage) {
    this.useCodeAsDefaultMessage = useCodeAsDefaultMessage;
  }

  /** Sets whether texts without arguments are patterns too, so that every quote is doubled. */
  public void setAlwaysUseMessageFormat(boolean alwaysUseMessageFormat) {
    this.alwaysUseMessageFormat = alwaysUseMessageFormat;
  }

  /** Returns the pattern for a code, or null. It may be shared: calls to it are synchronized. */
  protected abstract @Nullable MessageFormat resolveCode(String code, Locale locale);

  /** Returns the text for a code when there are no arguments, or null. */
  protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
    MessageFormat format = resolveCode(code, locale);
    return format == null ? null : format(format, null, locale);
  }

  /**
   * Compiles a text.
   *
   * @throws IllegalArgumentException if it is not a pattern
   */
  protected MessageFormat createMessageFormat(String message, Locale locale) {
    try {
      return new MessageFormat(message, locale);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The message \""
              + message
              + "\" is not a pattern. Placeholders are numbers, as in {0}; write '{' for a brace.",
          e);
    }
  }

  @Override
  public final @Nullable String getMessage(
      String code,
      @Nullable Object @Nullable [] args,
      @Nullable String defaultMessage,
      @Nullable Locale locale) {
    String text = find(code, args, orDefault(locale));
    if (text != null) {
      return text;
    } else if (defaultMessage != null) {
      return renderDefault(defaultMessage, args, orDefault(locale));
    }
    return useCodeAsDefaultMessage ? code : null;
  }

  @Override
  public final String getMessage(
      String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
    String text = getMessage(code, args, null, locale);
    if (text == null) {
      throw new NoSuchMessageException(code, orDefault(locale));
    }
    return text;
  }

  @Override
  public final String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
    String[] codes = Objects.requireNonNullElse(resolvable.getCodes(), new String[0]);
    for (String code : codes) {
      String text = find(code, resolvable.getArguments(), orDefault(locale));
      if (text != null) {
        return text;
      }
    }
    String fallback = resolvable.getDefaultMessage();
    if (fallback != null) {
      boolean isFinal =
          resolvable instanceof DefaultMessageSourceResolvable known
              && !known.shouldRenderDefaultMessage();
      return isFinal
          ? fallback
          : renderDefault(fallback, resolvable.getArguments(), orDefault(locale));
    } else if (useCodeAsDefaultMessage && codes.length > 0) {
      return codes[0];
    }
    throw new NoSuchMessageException(
        codes.length == 0 ? "" : codes[codes.length - 1], orDefault(locale));
  }

  private @Nullable String find(
      @Nullable String code, @Nullable Object @Nullable [] args, Locale locale) {
    if (code == null) {
      return null;
    }
    String text;
    if (isPlain(args)) {
      text = resolveCodeWithoutArguments(code, locale);
    } else {
      MessageFormat format = resolveCode(code, locale);
      text = format == null ? null : format(format, args, locale);
    }
    String common =
        text != null || commonMessages == null ? null : commonMessages.getProperty(code);
    if (text != null || common != null) {
      return common != null ? renderDefault(common, args, locale) : text;
    } else if (parent instanceof AbstractMessageSource own) {
      // Its useCodeAsDefaultMessage must not hide the codes that are still to be tried.
      return own.find(code, resolved(args, locale), locale);
    }
    return parent == null ? null : parent.getMessage(code, resolved(args, locale), null, locale);
  }

  /** A default message may quote input, so one that is no pattern is shown as it is. */
  private String renderDefault(String message, @Nullable Object @Nullable [] args, Locale locale) {
    try {
      return isPlain(args) ? message : format(createMessageFormat(message, locale), args, locale);
    } catch (IllegalArgumentException notAPattern) {
      return message;
    }
  }

  private boolean isPlain(@Nullable Object @Nullable [] args) {
    return !alwaysUseMessageFormat && (args == null || args.length == 0);
  }

  private String format(MessageFormat format, @Nullable Object @Nullable [] args, Locale locale) {
    @Nullable Object[] resolved = resolved(args, locale);
    synchronized (format) {
      return format.format(resolved);
    }
  }

  private @Nullable Object[] resolved(@Nullable Object @Nullable [] args, Locale locale) {
    @Nullable Object[] resolved = new Object[args == null ? 0 : args.length];
    for (int i = 0; args != null && i < args.length; i++) {
      resolved[i] =
          args[i] instanceof MessageSourceResolvable resolvable
              ? getMessage(resolvable, locale)
              : args[i];
    }
    return resolved;
  }

  private static Locale orDefault(@Nullable Locale locale) {
    return locale != null ? locale : Locale.getDefault();
  }
}
