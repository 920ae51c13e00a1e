package io.foyer.thymeleaf;

import io.foyer.dispatch.internal.Exchange;
import io.foyer.message.MessageSource;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/**
 * Looks {@code #{...}} up in a message source, before Thymeleaf tries the files beside the
 * template.
 */
final class SourceMessages extends AbstractMessageResolver {
  private @Nullable MessageSource source;

  SourceMessages() {
    setOrder(0);
  }

  void setSource(MessageSource source) {
    this.source = source;
  }

  @Override
  public @Nullable String resolveMessage(
      ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
    Exchange exchange = Exchange.current();
    MessageSource messages =
        source != null || exchange == null ? source : exchange.services().messageSource();
    return messages == null
        ? null
        : messages.getMessage(key, parameters, null, context.getLocale());
  }

  /** Leaves that to Thymeleaf's own resolver. */
  @Override
  public @Nullable String createAbsentMessageRepresentation(
      ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
    return null;
  }
}
