package io.foyer.thymeleaf;

import io.foyer.message.MessageSource;
import io.foyer.message.MessageSourceAware;
import io.foyer.thymeleaf.internal.FoyerDialect;
import java.util.Map;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.standard.StandardDialect;

/**
 * A template engine with form binding, the application's messages and formatters, and the everyday
 * forms of SpEL. As a bean it also renders outside requests, e-mail for instance.
 */
public class SpringTemplateEngine extends TemplateEngine implements MessageSourceAware {
  private final SourceMessages messages = new SourceMessages();
  private boolean messagesChosen;

  @SuppressWarnings("this-escape")
  public SpringTemplateEngine() {
    equip(this, messages);
  }

  static void equip(TemplateEngine engine, SourceMessages messages) {
    Map<String, Set<IDialect>> dialects = engine.getDialectsByPrefix();
    engine.clearDialects();
    dialects.forEach(
        (prefix, all) -> {
          for (IDialect dialect : all) {
            IDialect kept =
                dialect.getClass() == StandardDialect.class ? new FoyerDialect() : dialect;
            if (prefix == null) {
              engine.addDialect(kept);
            } else {
              engine.addDialect(prefix, kept);
            }
          }
        });
    engine.addMessageResolver(messages);
  }

  /**
   * Sets the source of {@code #{...}} messages, unless {@link #setTemplateEngineMessageSource} has.
   */
  @Override
  public void setMessageSource(MessageSource messageSource) {
    if (!messagesChosen) {
      messages.setSource(messageSource);
    }
  }

  /** Gives templates messages of their own, in place of the application's. */
  public void setTemplateEngineMessageSource(MessageSource messageSource) {
    messagesChosen = true;
    messages.setSource(messageSource);
  }
}
