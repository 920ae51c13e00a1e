package io.foyer.message;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Messages added in code, mostly for tests. A message is found only under its very locale. */
public class StaticMessageSource extends AbstractMessageSource {

  private final Map<List<Object>, String> messages = new ConcurrentHashMap<>();

  public StaticMessageSource() {}

  public void addMessage(String code, Locale locale, String message) {
    messages.put(List.of(code, locale), message);
  }

  public void addMessages(Map<String, String> messages, Locale locale) {
    messages.forEach((code, message) -> addMessage(code, locale, message));
  }

  @Override
  protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
    return messages.get(List.of(code, locale));
  }

  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    String text = resolveCodeWithoutArguments(code, locale);
    return text == null ? null : createMessageFormat(text, locale);
  }
}
