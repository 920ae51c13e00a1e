package io.foyer.test.setup;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.ApplicationContextAware;
import io.foyer.beans.internal.Container;
import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.context.ServletContextAware;
import io.foyer.context.WebApplicationContext;
import io.foyer.convert.ConversionService;
import io.foyer.core.internal.Settings;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.test.MockMvc;
import io.foyer.test.internal.Application;
import io.foyer.test.mock.MockServletContext;
import io.foyer.validation.Validator;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a {@link MockMvc} around controllers that the test made. Whatever is not set keeps the
 * default that an application has. Web resources are those under {@code src/main/webapp}.
 *
 * <p>A method that lacks only configuration, such as a converter, is logged and fails when it is
 * called. Any other mistake fails {@link #build}.
 */
public final class StandaloneMockMvcBuilder
    extends ConfigurableMockMvcBuilder<StandaloneMockMvcBuilder> {
  private final List<Object> controllers;
  private final StandaloneChoices choices = new StandaloneChoices();
  private final Map<String, Object> strategies = new LinkedHashMap<>();
  private final Map<String, String> placeholders = new LinkedHashMap<>();
  private List<Object> advice = List.of();
  private List<ViewResolver> viewResolvers = List.of();

  StandaloneMockMvcBuilder(Object... controllers) {
    if (controllers == null || Arrays.asList(controllers).contains(null)) {
      throw new IllegalArgumentException(
          "A controller is null. If it is an @InjectMocks field, has Mockito run yet?");
    }
    this.controllers = List.of(controllers);
  }

  /** Sets the advice: instances, or classes to create. */
  public StandaloneMockMvcBuilder setControllerAdvice(Object... advice) {
    this.advice = List.of(advice);
    return this;
  }

  /** Replaces the default message converters. */
  public StandaloneMockMvcBuilder setMessageConverters(HttpMessageConverter<?>... converters) {
    choices.converters = List.of(converters);
    return this;
  }

  public StandaloneMockMvcBuilder setValidator(Validator validator) {
    choices.validator = validator;
    return this;
  }

  public StandaloneMockMvcBuilder setConversionService(ConversionService service) {
    return strategy("conversionService", service);
  }

  public StandaloneMockMvcBuilder setContentNegotiationManager(ContentNegotiationManager manager) {
    choices.negotiation = manager;
    return this;
  }

  public StandaloneMockMvcBuilder setLocaleResolver(LocaleResolver resolver) {
    return strategy("localeResolver", resolver);
  }

  public StandaloneMockMvcBuilder setFlashMapManager(FlashMapManager manager) {
    return strategy("flashMapManager", manager);
  }

  /** Replaces the mapping of annotated methods by one of the application's own. */
  public StandaloneMockMvcBuilder setCustomHandlerMapping(
      Supplier<RequestMappingHandlerMapping> factory) {
    return strategy("requestMappingHandlerMapping", factory.get());
  }

  public StandaloneMockMvcBuilder addInterceptors(HandlerInterceptor... interceptors) {
    return addMappedInterceptors(null, interceptors);
  }

  /** Adds interceptors for the path patterns; null means every path. */
  public StandaloneMockMvcBuilder addMappedInterceptors(
      String @Nullable [] patterns, HandlerInterceptor... interceptors) {
    for (HandlerInterceptor interceptor : interceptors) {
      choices.interceptors.add(
          Map.entry(interceptor, patterns == null ? List.of() : List.of(patterns)));
    }
    return this;
  }

  /** Sets how long a test waits for an async handler. */
  public StandaloneMockMvcBuilder setAsyncRequestTimeout(long millis) {
    choices.asyncTimeout = millis;
    return this;
  }

  public StandaloneMockMvcBuilder setCustomArgumentResolvers(
      HandlerMethodArgumentResolver... resolvers) {
    choices.argumentResolvers = List.of(resolvers);
    return this;
  }

  public StandaloneMockMvcBuilder setCustomReturnValueHandlers(
      HandlerMethodReturnValueHandler... handlers) {
    choices.returnValueHandlers = List.of(handlers);
    return this;
  }

  /** Replaces the default exception resolvers, and with them {@code @ExceptionHandler}. */
  public StandaloneMockMvcBuilder setHandlerExceptionResolvers(
      List<HandlerExceptionResolver> resolvers) {
    choices.exceptionResolvers = List.copyOf(resolvers);
    return this;
  }

  public StandaloneMockMvcBuilder setHandlerExceptionResolvers(
      HandlerExceptionResolver... resolvers) {
    return setHandlerExceptionResolvers(List.of(resolvers));
  }

  /** Sets the view resolvers. Without any, a view's name is forwarded to as it is. */
  public StandaloneMockMvcBuilder setViewResolvers(ViewResolver... resolvers) {
    viewResolvers = List.of(resolvers);
    return this;
  }

  /** Renders every view name with this view. */
  public StandaloneMockMvcBuilder setSingleView(View view) {
    return setViewResolvers((name, locale) -> view);
  }

  /** Chooses whether {@code /books/} matches a route for {@code /books}. */
  public StandaloneMockMvcBuilder setUseTrailingSlashPatternMatch(boolean match) {
    return setting(Settings.TRAILING_SLASH, match ? "match" : "strict");
  }

  /** Gives a value to a <code>${name}</code> in a mapping or a default value. */
  public StandaloneMockMvcBuilder addPlaceholderValue(String name, String value) {
    placeholders.put(name, value);
    return this;
  }

  private StandaloneMockMvcBuilder strategy(String name, Object strategy) {
    strategies.put(name, requireNonNull(strategy, name));
    return this;
  }

  @Override
  WebApplicationContext context() {
    var context = new AnnotationConfigWebApplicationContext();
    context.setServletContext(new MockServletContext(Application.WEBAPP));
    Container container = Container.of(context);
    container.environment().override(placeholders);
    container.registerInstance("io.foyer.partial", choices);
    strategies.forEach(container::registerInstance);
    List<Object> beans =
        Stream.of(controllers, advice, viewResolvers).<Object>flatMap(List::stream).toList();
    for (int i = 0; i < beans.size(); i++) {
      Object bean = beans.get(i) instanceof Class<?> type ? create(type) : beans.get(i);
      if (bean instanceof ApplicationContextAware aware) {
        aware.setApplicationContext(context);
      }
      if (bean instanceof ServletContextAware aware) {
        aware.setServletContext(requireNonNull(context.getServletContext()));
      }
      container.registerInstance(bean.getClass().getSimpleName() + "#" + i, bean);
    }
    return context;
  }

  private static Object create(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "Cannot create " + type.getName() + " without arguments. Pass an instance instead.", e);
    }
  }
}
