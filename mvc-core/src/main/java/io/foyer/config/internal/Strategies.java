package io.foyer.config.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerAdapter;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HttpRequestHandlerAdapter;
import io.foyer.dispatch.SimpleControllerHandlerAdapter;
import io.foyer.dispatch.ViewResolver;
import io.foyer.handler.DefaultHandlerExceptionResolver;
import io.foyer.handler.ExceptionHandlerExceptionResolver;
import io.foyer.handler.RequestMappingHandlerAdapter;
import io.foyer.handler.ResponseStatusExceptionResolver;
import io.foyer.http.converter.ByteArrayHttpMessageConverter;
import io.foyer.http.converter.FormHttpMessageConverter;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.ResourceHttpMessageConverter;
import io.foyer.http.converter.StringHttpMessageConverter;
import io.foyer.http.converter.internal.ConverterProvider;
import io.foyer.routing.AbstractHandlerMapping;
import io.foyer.routing.BeanNameUrlHandlerMapping;
import io.foyer.routing.MappedInterceptor;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.routing.SimpleUrlHandlerMapping;
import io.foyer.routing.internal.Sharing;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import io.foyer.view.InternalResourceViewResolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Executor;

/**
 * Joins the strategies that an application declares with those of its model and the defaults. A
 * declared bean comes before a default of the same order; one of a default's class takes its place.
 * A context may serve several dispatchers in turn, so wiring a bean again changes nothing.
 */
final class Strategies {
  private static final int ANNOTATED_ORDER = 0;
  private static final int BEAN_NAME_ORDER = 2;
  private static final int EXCEPTION_RESOLVERS_ORDER = 0;

  private final ContextBeans beans;
  private final MvcModel model;
  private final DefaultBeans defaults;
  private final RequestMappingHandlerAdapter defaultAdapter;

  Strategies(
      ContextBeans beans,
      MvcModel model,
      DefaultBeans defaults,
      RequestMappingHandlerAdapter defaultAdapter) {
    this.beans = beans;
    this.model = model;
    this.defaults = defaults;
    this.defaultAdapter = defaultAdapter;
  }

  /**
   * The handler mappings. {@link MappedInterceptor} beans apply to all that are built in; the
   * model's interceptors and CORS rules apply to the defaults and to those that the model made.
   */
  List<HandlerMapping> mappings() {
    List<HandlerInterceptor> everywhere = new ArrayList<>(beans.all(MappedInterceptor.class));
    List<HandlerInterceptor> interceptors = new ArrayList<>(everywhere);
    interceptors.addAll(model.interceptors.getInterceptors());
    Map<String, CorsConfiguration> cors = model.cors.getCorsConfigurations();

    Ranking<HandlerMapping> ranking = beans.ranked(HandlerMapping.class);
    place(
        ranking,
        ranking.firstOr(
            RequestMappingHandlerMapping.class,
            defaults.givenOr(
                RequestMappingHandlerMapping.class, new RequestMappingHandlerMapping())),
        ANNOTATED_ORDER);
    List<SimpleUrlHandlerMapping> fromModel = model.mappings();
    for (SimpleUrlHandlerMapping mapping : fromModel) {
      ranking.add(mapping, mapping.getOrder());
    }
    place(
        ranking,
        ranking.firstOr(BeanNameUrlHandlerMapping.class, new BeanNameUrlHandlerMapping()),
        BEAN_NAME_ORDER);
    SimpleUrlHandlerMapping defaultServlet = model.defaultServlet.buildHandlerMapping();
    if (defaultServlet != null) {
      ranking.add(defaultServlet, defaultServlet.getOrder());
    }

    boolean servesRoot = beans.servesRoot();
    List<HandlerMapping> mappings = ranking.toList();
    for (HandlerMapping mapping : mappings) {
      if (mapping instanceof RequestMappingHandlerMapping annotated) {
        Facets.get(annotated, Sharing.class).share(interceptors, cors);
        if (!model.paths.getPathPrefixes().isEmpty()) {
          annotated.setPathPrefixes(model.paths.getPathPrefixes());
        }
        if (Boolean.TRUE.equals(model.paths.isUseSuffixPatternMatch())) {
          annotated.setUseSuffixPatternMatch(true);
        }
        if (servesRoot) {
          annotated.setDetectHandlerMethodsInAncestorContexts(true);
        }
      } else if (mapping instanceof BeanNameUrlHandlerMapping byName) {
        Facets.get(byName, Sharing.class).share(interceptors, cors);
        if (servesRoot) {
          byName.setDetectHandlersInAncestorContexts(true);
        }
      } else if (mapping instanceof SimpleUrlHandlerMapping byUrl && fromModel.contains(byUrl)) {
        Facets.get(byUrl, Sharing.class).share(interceptors, cors);
      } else if (mapping instanceof AbstractHandlerMapping other) {
        Facets.get(other, Sharing.class).share(everywhere, Map.of());
      }
    }
    return mappings;
  }

  /** Gives a mapping the default's place, unless the application gave it an order. */
  private static void place(
      Ranking<HandlerMapping> ranking, AbstractHandlerMapping mapping, int defaultOrder) {
    ranking.add(
        mapping,
        mapping.getOrder() == Ordered.LOWEST_PRECEDENCE ? defaultOrder : mapping.getOrder());
  }

  /** The message converters before configurers extend them. */
  List<HttpMessageConverter<?>> converters(ApplicationContext context) {
    List<HttpMessageConverter<?>> converters = new ArrayList<>(model.firstConverters);
    converters.addAll(model.converters);
    if (model.converters.isEmpty()) {
      converters.add(new ByteArrayHttpMessageConverter());
      converters.add(new StringHttpMessageConverter());
      converters.add(new ResourceHttpMessageConverter());
      converters.add(new FormHttpMessageConverter());
      for (ConverterProvider provider :
          ServiceLoader.load(ConverterProvider.class, context.getClassLoader())) {
        converters.addAll(provider.converters(beans));
      }
    }
    return converters;
  }

  /** The adapter of annotated methods, with the model added to what it was given as a bean. */
  RequestMappingHandlerAdapter planner(List<HttpMessageConverter<?>> converters) {
    RequestMappingHandlerAdapter adapter =
        beans
            .ranked(HandlerAdapter.class)
            .firstOr(RequestMappingHandlerAdapter.class, defaultAdapter);
    adapter.setMessageConverters(joined(adapter.getMessageConverters(), converters));
    adapter.setCustomArgumentResolvers(
        joined(adapter.getCustomArgumentResolvers(), model.argumentResolvers));
    adapter.setCustomReturnValueHandlers(
        joined(adapter.getCustomReturnValueHandlers(), model.returnValueHandlers));
    Validator chosen = model.chosen(Validator.class);
    Validator validator = chosen != null ? chosen : beans.generalValidator();
    if (validator != null) {
      adapter.setValidator(validator);
    }
    MessageCodesResolver codes = model.chosen(MessageCodesResolver.class);
    if (codes != null) {
      adapter.setMessageCodesResolver(codes);
    }
    Executor executor = model.async.getTaskExecutor();
    if (executor != null) {
      adapter.setTaskExecutor(executor);
    }
    Long timeout = model.async.getTimeout();
    if (timeout != null) {
      adapter.setAsyncRequestTimeout(timeout);
    }
    return adapter;
  }

  /** What a bean has, then the additions of the kinds that it lacks. */
  private static <T> List<T> joined(List<T> own, List<T> additions) {
    Set<Object> present = new HashSet<>();
    for (T item : own) {
      present.add(kind(item));
    }
    List<T> joined = new ArrayList<>(own);
    for (T addition : additions) {
      if (!present.contains(kind(addition))) {
        joined.add(addition);
      }
    }
    return joined;
  }

  /** A JSON converter that was narrowed to {@code text/html} does not stand in for the default. */
  private static Object kind(Object part) {
    return part instanceof HttpMessageConverter<?> converter
        ? List.of(part.getClass(), converter.getSupportedMediaTypes())
        : part.getClass();
  }

  List<HandlerAdapter> adapters(RequestMappingHandlerAdapter planner) {
    Ranking<HandlerAdapter> ranking = beans.ranked(HandlerAdapter.class);
    ranking.add(planner, planner.getOrder());
    ranking.add(
        ranking.firstOr(HttpRequestHandlerAdapter.class, new HttpRequestHandlerAdapter()),
        Ordered.LOWEST_PRECEDENCE);
    ranking.add(
        ranking.firstOr(SimpleControllerHandlerAdapter.class, new SimpleControllerHandlerAdapter()),
        Ordered.LOWEST_PRECEDENCE);
    return ranking.toList();
  }

  /** The exception resolvers before configurers extend them, and without the other beans. */
  List<HandlerExceptionResolver> configuredExceptionResolvers() {
    List<HandlerExceptionResolver> resolvers = new ArrayList<>(model.exceptionResolvers);
    if (resolvers.isEmpty()) {
      Ranking<HandlerExceptionResolver> declared = beans.ranked(HandlerExceptionResolver.class);
      resolvers.add(
          declared.firstOr(
              ExceptionHandlerExceptionResolver.class, new ExceptionHandlerExceptionResolver()));
      resolvers.add(
          declared.firstOr(
              ResponseStatusExceptionResolver.class, new ResponseStatusExceptionResolver()));
      resolvers.add(
          declared.firstOr(
              DefaultHandlerExceptionResolver.class, new DefaultHandlerExceptionResolver()));
    }
    return resolvers;
  }

  List<HandlerExceptionResolver> exceptionResolvers(List<HandlerExceptionResolver> configured) {
    Ranking<HandlerExceptionResolver> ranking = beans.ranked(HandlerExceptionResolver.class);
    ranking.addAll(configured, EXCEPTION_RESOLVERS_ORDER);
    return ranking.toList();
  }

  /**
   * The view resolvers, and last one that forwards to the name as a path. Beside others it takes
   * only what looks like a path, so that a name which they all miss is reported as a missing view.
   */
  List<ViewResolver> viewResolvers() {
    Ranking<ViewResolver> ranking = beans.ranked(ViewResolver.class);
    ranking.addAll(model.viewResolvers.getViewResolvers(), model.viewResolvers.getOrder());
    List<ViewResolver> resolvers = ranking.toList();
    InternalResourceViewResolver last = new InternalResourceViewResolver();
    if (!resolvers.isEmpty()) {
      last.setViewNames("redirect:*", "forward:*", "/*", "*.jsp", "*.html");
    }
    resolvers.add(last);
    return resolvers;
  }
}
