package io.foyer.validation;

import io.foyer.core.LocaleContextHolder;
import io.foyer.message.MessageSource;
import io.foyer.validation.internal.Violations;
import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words a broken constraint in the request's locale, with the application's messages first. */
final class ConstraintMessages implements MessageInterpolator {

  private static final Pattern KEY = Pattern.compile("(?<![\\\\$])\\{([^{}]+)}");

  /** The only expression in the standard messages: "or equal to" for an inclusive bound. */
  private static final Pattern CHOICE =
      Pattern.compile("\\$\\{(\\w+) == true \\? '([^']*)' : '([^']*)'}");

  private static final String VALUE = "${validatedValue}";

  private static final int MAX_NESTING = 8;

  private final MessageInterpolator delegate;
  private final @Nullable MessageSource messages;
  private boolean lacksExpressions;

  ConstraintMessages(
      Configuration<?> configuration,
      @Nullable MessageInterpolator chosen,
      @Nullable MessageSource messages) {
    this.messages = messages;
    this.delegate = chosen != null ? chosen : standard(configuration);
  }

  private MessageInterpolator standard(Configuration<?> configuration) {
    try {
      return configuration.getDefaultMessageInterpolator();
    } catch (ValidationException | LinkageError noExpressionLanguage) {
      lacksExpressions = true;
      String name = "org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator";
      try {
        return Class.forName(name, true, configuration.getClass().getClassLoader())
            .asSubclass(MessageInterpolator.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException otherProvider) {
        throw noExpressionLanguage;
      }
    }
  }

  @Override
  public String interpolate(String template, Context context) {
    return interpolate(template, context, LocaleContextHolder.getLocale());
  }

  @Override
  public String interpolate(String template, Context context, Locale locale) {
    Violations.count();
    Map<String, Object> attributes = context.getConstraintDescriptor().getAttributes();
    String message = delegate.interpolate(expand(template, attributes, locale, 0), context, locale);
    if (!lacksExpressions) {
      return message;
    }
    String chosen =
        CHOICE
            .matcher(message)
            .replaceAll(
                choice ->
                    Matcher.quoteReplacement(
                        choice.group(
                            attributes.get(choice.group(1)) instanceof Boolean yes && yes
                                ? 2
                                : 3)));
    // Only if it is asked for: the value may be a large graph of objects, or one with a cycle.
    return chosen.contains(VALUE)
        ? chosen.replace(VALUE, String.valueOf(context.getValidatedValue()))
        : chosen;
  }

  private String expand(String template, Map<String, Object> attributes, Locale locale, int depth) {
    MessageSource source = messages;
    if (source == null || depth == MAX_NESTING) {
      return template;
    }
    return KEY.matcher(template)
        .replaceAll(
            match -> {
              String key = match.group(1);
              String text =
                  attributes.containsKey(key) ? null : source.getMessage(key, null, null, locale);
              boolean found = text != null && !text.equals(key);
              return Matcher.quoteReplacement(
                  found
                      ? expand(Objects.requireNonNull(text), attributes, locale, depth + 1)
                      : match.group());
            });
  }
}
