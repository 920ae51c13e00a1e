package io.foyer.config.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.BeanLookup;
import io.foyer.beans.internal.Container;
import io.foyer.config.ContentNegotiationConfigurer;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.convert.FormattingConversionService;
import io.foyer.core.internal.Problems;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.handler.RequestMappingHandlerAdapter;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.validation.LocalValidatorFactoryBean;
import io.foyer.validation.SmartValidator;
import io.foyer.validation.Validator;
import io.foyer.validation.internal.Validations;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Offers a dispatcher's default parts to beans that ask for them and declare none of their own. A
 * part is made when first asked for, and completed when the dispatcher is assembled.
 */
public final class DefaultBeans implements BeanLookup {
  private static final String NAME = "foyerDefaults";

  private final ApplicationContext context;
  private final Map<Class<?>, Object> made = new HashMap<>();
  private @Nullable ApplicationContext dispatcherContext;

  private DefaultBeans(ApplicationContext context) {
    this.context = context;
  }

  /** Makes the defaults available in a context that has not started. */
  public static void offerIn(ApplicationContext context) {
    Container.of(context).registerInstance(NAME, new DefaultBeans(context));
  }

  /**
   * The defaults for a dispatcher. Those of the root context go to the first dispatcher that serves
   * the root's controllers, since a mapping holds the routes of one dispatcher only.
   */
  static DefaultBeans of(ApplicationContext context, boolean servesRoot) {
    DefaultBeans own = in(context);
    ApplicationContext root = context.getParent();
    if (root != null && servesRoot && in(root).claimFor(context)) {
      in(root).made.forEach(own.made::putIfAbsent);
    }
    return own;
  }

  private static DefaultBeans in(ApplicationContext context) {
    return context.containsBeanDefinition(NAME)
        ? (DefaultBeans) context.getBean(NAME)
        : new DefaultBeans(context);
  }

  private synchronized boolean claimFor(ApplicationContext claimant) {
    if (dispatcherContext == null) {
      dispatcherContext = claimant;
    }
    return dispatcherContext.equals(claimant);
  }

  /** The part that a bean was given, or else the fresh one. */
  synchronized <T> T givenOr(Class<T> type, T fresh) {
    return type.cast(made.getOrDefault(type, fresh));
  }

  @Override
  public synchronized @Nullable Object find(Class<?> type, @Nullable String name) {
    if (type == RequestMappingHandlerMapping.class) {
      return made.computeIfAbsent(type, absent -> new RequestMappingHandlerMapping());
    } else if (type == RequestMappingHandlerAdapter.class) {
      return made.computeIfAbsent(type, absent -> new RequestMappingHandlerAdapter());
    } else if (type == ConversionService.class || type == FormattingConversionService.class) {
      return made.computeIfAbsent(
          FormattingConversionService.class, absent -> new DefaultFormattingConversionService());
    } else if (type == Validator.class
        || type == SmartValidator.class
        || type.getName().equals("jakarta.validation.Validator")) {
      return Validations.isProviderPresent()
          ? made.computeIfAbsent(Validator.class, absent -> newValidator())
          : null;
    } else if (type == ContentNegotiationManager.class) {
      ContentNegotiationConfigurer negotiation = new ContentNegotiationConfigurer();
      for (WebMvcConfigurer configurer :
          new ContextBeans(context, new Problems()).configurers().keySet()) {
        configurer.configureContentNegotiation(negotiation);
      }
      return negotiation.buildContentNegotiationManager();
    }
    return null;
  }

  private Object newValidator() {
    LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
    validator.setApplicationContext(context);
    validator.afterPropertiesSet();
    return validator;
  }
}
