package io.foyer.jsp.internal;

import static java.util.Objects.requireNonNullElse;

import io.foyer.message.MessageSource;
import io.foyer.message.MessageSourceResolvable;
import io.foyer.util.HtmlUtils;
import jakarta.servlet.jsp.JspException;
import jakarta.servlet.jsp.JspTagException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code message} tag. A bundle's text is the application's own markup, and is written as it
 * is; what is put into it is data, and is escaped.
 */
public final class MessageAction extends TextAction {
  private final List<@Nullable Object> nestedArguments = new ArrayList<>();
  private @Nullable MessageSourceResolvable message;
  private @Nullable String code;
  private @Nullable String text;
  private @Nullable Object arguments;
  private String separator = ",";

  public void setMessage(@Nullable MessageSourceResolvable message) {
    this.message = message;
  }

  public void setCode(@Nullable String code) {
    this.code = code;
  }

  public void setText(@Nullable String text) {
    this.text = text;
  }

  public void setArguments(@Nullable Object arguments) {
    this.arguments = arguments;
  }

  public void setArgumentSeparator(String separator) {
    this.separator = separator;
  }

  void addArgument(@Nullable Object argument) {
    nestedArguments.add(argument);
  }

  @Override
  protected int begin() {
    nestedArguments.clear();
    return EVAL_BODY_INCLUDE;
  }

  @Override
  protected void end() throws IOException, JspException {
    MessageSource source = context().getMessageSource();
    Locale locale = context().getLocale();
    if (message != null) {
      deliver(source.getMessage(message, locale), true);
      return;
    }
    if (code == null && text == null) {
      throw new JspTagException(
          "The message tag needs one of the attributes code, text and message.");
    }
    String key = requireNonNullElse(code, "");
    if (text != null && lacks(source, key, locale)) {
      deliver(
          requireNonNullElse(source.getMessage(key, arguments(false), text, locale), text), true);
    } else {
      deliver(
          source.getMessage(key, arguments(chosenEscaping() == null && writesMarkup()), locale),
          false);
    }
  }

  /** Asks with a default, since without one a source may answer with the code itself. */
  private static boolean lacks(MessageSource source, String code, Locale locale) {
    String absent = "\0";
    return absent.equals(source.getMessage(code, null, absent, locale));
  }

  private @Nullable Object[] arguments(boolean escape) {
    List<@Nullable Object> all = new ArrayList<>();
    if (arguments instanceof String joined) {
      all.addAll(
          joined.isEmpty()
              ? List.of()
              : separator.isEmpty()
                  ? List.of(joined)
                  : List.of(joined.split(Pattern.quote(separator), -1)));
    } else if (arguments instanceof Object[] array) {
      all.addAll(Arrays.asList(array));
    } else if (arguments instanceof Collection<?> collection) {
      all.addAll(collection);
    } else if (arguments != null) {
      all.add(arguments);
    }
    all.addAll(nestedArguments);
    if (escape) {
      all.replaceAll(this::escaped);
    }
    return all.toArray();
  }

  /** Numbers and dates stay objects, for the message to format. */
  private @Nullable Object escaped(@Nullable Object argument) {
    if (argument instanceof MessageSourceResolvable nested) {
      return HtmlUtils.htmlEscape(
          context().getMessageSource().getMessage(nested, context().getLocale()));
    }
    return argument == null || argument instanceof Number || argument instanceof Date
        ? argument
        : HtmlUtils.htmlEscape(argument.toString());
  }
}
