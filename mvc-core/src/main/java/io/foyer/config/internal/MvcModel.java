package io.foyer.config.internal;

import io.foyer.config.AsyncSupportConfigurer;
import io.foyer.config.ContentNegotiationConfigurer;
import io.foyer.config.CorsRegistry;
import io.foyer.config.DefaultServletHandlerConfigurer;
import io.foyer.config.InterceptorRegistry;
import io.foyer.config.PathMatchConfigurer;
import io.foyer.config.ResourceHandlerRegistry;
import io.foyer.config.ViewControllerRegistry;
import io.foyer.config.ViewResolverRegistry;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.handler.support.HandlerMethodArgumentResolver;
import io.foyer.handler.support.HandlerMethodReturnValueHandler;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.routing.SimpleUrlHandlerMapping;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Java and XML configuration ask of one dispatcher. Both fill it; the assembler reads it. */
public final class MvcModel {
  public final PathMatchConfigurer paths = new PathMatchConfigurer();
  public final AsyncSupportConfigurer async = new AsyncSupportConfigurer();
  public final DefaultServletHandlerConfigurer defaultServlet =
      new DefaultServletHandlerConfigurer();
  public final InterceptorRegistry interceptors = new InterceptorRegistry();
  public final CorsRegistry cors = new CorsRegistry();
  public final ViewControllerRegistry viewControllers = new ViewControllerRegistry();
  public final ViewResolverRegistry viewResolvers = new ViewResolverRegistry();
  public final List<HandlerMethodArgumentResolver> argumentResolvers = new ArrayList<>();
  public final List<HandlerMethodReturnValueHandler> returnValueHandlers = new ArrayList<>();

  /** The first is Java configuration's; XML adds one for each element with an order of its own. */
  public final List<ResourceHandlerRegistry> resources =
      new ArrayList<>(List.of(new ResourceHandlerRegistry()));

  /** Converters that take the place of the defaults, if there are any. */
  public final List<HttpMessageConverter<?>> converters = new ArrayList<>();

  /** Converters that go before all others. */
  public final List<HttpMessageConverter<?>> firstConverters = new ArrayList<>();

  /** Exception resolvers that take the place of the defaults, if there are any. */
  final List<HandlerExceptionResolver> exceptionResolvers = new ArrayList<>();

  final ContentNegotiationConfigurer negotiation = new ContentNegotiationConfigurer();

  private final Map<Class<?>, Object> chosen = new HashMap<>();

  /** Names the one object of a type that the dispatcher uses, in place of a bean found by type. */
  public <T> void choose(Class<T> type, @Nullable T choice) {
    Object earlier = choice == null ? null : chosen.putIfAbsent(type, choice);
    if (earlier != null && !earlier.equals(choice)) {
      throw new Mistake(
          "Another "
              + type.getSimpleName()
              + " was chosen already: "
              + earlier.getClass().getName()
              + ". Keep one.");
    }
  }

  <T> @Nullable T chosen(Class<T> type) {
    return type.cast(chosen.get(type));
  }

  /** The mappings of view controllers and of static files. */
  List<SimpleUrlHandlerMapping> mappings() {
    List<SimpleUrlHandlerMapping> mappings = new ArrayList<>();
    addIfAny(mappings, viewControllers.buildHandlerMapping());
    for (ResourceHandlerRegistry registry : resources) {
      addIfAny(mappings, registry.buildHandlerMapping());
    }
    return mappings;
  }

  private static void addIfAny(
      List<SimpleUrlHandlerMapping> mappings, @Nullable SimpleUrlHandlerMapping mapping) {
    if (mapping != null) {
      mappings.add(mapping);
    }
  }

  void fillFrom(WebMvcConfigurer configurer) {
    configurer.configurePathMatch(paths);
    configurer.configureContentNegotiation(negotiation);
    configurer.configureAsyncSupport(async);
    configurer.configureDefaultServletHandling(defaultServlet);
    configurer.addInterceptors(interceptors);
    configurer.addResourceHandlers(resources.get(0));
    configurer.addCorsMappings(cors);
    configurer.addViewControllers(viewControllers);
    configurer.configureViewResolvers(viewResolvers);
    configurer.addArgumentResolvers(argumentResolvers);
    configurer.addReturnValueHandlers(returnValueHandlers);
    configurer.configureMessageConverters(converters);
    configurer.configureHandlerExceptionResolvers(exceptionResolvers);
    choose(Validator.class, configurer.getValidator());
    choose(MessageCodesResolver.class, configurer.getMessageCodesResolver());
  }
}
