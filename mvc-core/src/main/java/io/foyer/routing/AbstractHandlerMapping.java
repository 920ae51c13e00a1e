package io.foyer.routing;

import static java.util.Objects.requireNonNull;

import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Suggestions;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerExecutionChain;
import io.foyer.dispatch.HandlerInterceptor;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.Explainer;
import io.foyer.dispatch.internal.Startable;
import io.foyer.routing.internal.Sharing;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mapping that puts interceptors and CORS rules around its handlers. Set it up before the
 * dispatcher starts. For a mapping of your own, override {@link #getHandlerInternal}.
 */
public abstract class AbstractHandlerMapping implements HandlerMapping, Ordered {
  static {
    Facets.offer(AbstractHandlerMapping.class, Sharing.class, mapping -> mapping::share);
    Facets.offer(AbstractHandlerMapping.class, Startable.class, mapping -> mapping::start);
    Facets.offer(
        AbstractHandlerMapping.class, Explainer.OfRoutes.class, mapping -> mapping::nearMisses);
  }

  private int order = Ordered.LOWEST_PRECEDENCE;
  private List<HandlerInterceptor> interceptors = List.of();
  private List<HandlerInterceptor> sharedInterceptors = List.of();
  private Map<String, CorsConfiguration> cors = Map.of();
  private Map<String, CorsConfiguration> sharedCors = Map.of();
  private @Nullable Object defaultHandler;
  private volatile @Nullable RouteTable table;
  private @Nullable Object fallback;

  /** Creates a mapping that is asked last. */
  protected AbstractHandlerMapping() {}

  /** Sets the place among the mappings; lower is asked sooner. */
  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  /**
   * Sets the interceptors for this mapping alone. They run after those of the whole application.
   *
   * @throws IllegalArgumentException if one is not a {@link HandlerInterceptor}
   */
  public void setInterceptors(Object... interceptors) {
    List<HandlerInterceptor> checked = new ArrayList<>();
    for (Object each : interceptors) {
      if (!(each instanceof HandlerInterceptor interceptor)) {
        throw new IllegalArgumentException(
            each.getClass().getName() + " is not a HandlerInterceptor.");
      }
      checked.add(interceptor);
    }
    this.interceptors = checked;
  }

  /** Sets CORS rules by path pattern. The first that matches applies, before the application's. */
  public void setCorsConfigurations(Map<String, CorsConfiguration> byPattern) {
    cors = new LinkedHashMap<>(byPattern);
  }

  /** Sets the handler, or the name of its bean, for requests that match nothing else here. */
  public void setDefaultHandler(@Nullable Object handler) {
    defaultHandler = handler;
  }

  public @Nullable Object getDefaultHandler() {
    return defaultHandler;
  }

  /** Sets what all mappings of a dispatcher share. */
  private void share(
      List<? extends HandlerInterceptor> interceptors, Map<String, CorsConfiguration> cors) {
    sharedInterceptors = List.copyOf(interceptors);
    sharedCors = new LinkedHashMap<>(cors);
  }

  /** Builds the table of routes anew. */
  private void start(Assembly assembly) {
    List<HandlerInterceptor> allInterceptors = new ArrayList<>(sharedInterceptors);
    for (HandlerInterceptor own : interceptors) {
      if (!(own instanceof MappedInterceptor && sharedInterceptors.contains(own))) {
        allInterceptors.add(own);
      }
    }
    Map<String, CorsConfiguration> allCors = new LinkedHashMap<>(cors);
    for (Map.Entry<String, CorsConfiguration> shared : sharedCors.entrySet()) {
      allCors.putIfAbsent(shared.getKey(), shared.getValue());
    }
    List<Route> routes = routes(assembly);
    Slips.warnOfUnreachable(routes, assembly.servletMappings(), assembly.problems());
    fallback =
        defaultHandler == null ? null : resolve(defaultHandler, "The default handler", assembly);
    Escort escort = Escort.of(allInterceptors, allCors, assembly.problems());
    table =
        new RouteTable(
            routes,
            escort,
            this instanceof RequestMappingHandlerMapping,
            assembly.problems(),
            assembly.settings());
  }

  /** The routes of a built-in mapping. */
  List<Route> routes(Assembly assembly) {
    return List.of();
  }

  /**
   * The handler that an object or a bean name stands for; null, with a problem, if there is none.
   */
  static @Nullable Object resolve(Object handler, String place, Assembly assembly) {
    if (!(handler instanceof String text)) {
      return handler;
    }
    String name = text.strip();
    if (assembly.context().containsBean(name)) {
      return new NamedBean(assembly.context(), name).asHandler();
    }
    assembly
        .problems()
        .add(
            place
                + " is the bean \""
                + name
                + "\", which does not exist."
                + Suggestions.didYouMean(
                    name, List.of(assembly.context().getBeanDefinitionNames())));
    return null;
  }

  /**
   * Returns the handler for a request that no route matches, or null for the default handler. It
   * may also return the name of a bean, or a chain with interceptors of its own.
   */
  protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws Exception {
    return null;
  }

  @Override
  public final @Nullable HandlerExecutionChain getHandler(HttpServletRequest request)
      throws Exception {
    RouteTable routes =
        requireNonNull(
            table, "No DispatcherServlet has started this mapping. In a test, use MockMvc.");
    Exchange exchange = Exchange.of(request);
    HandlerExecutionChain chain = routes.find(exchange);
    if (chain != null) {
      return chain;
    }
    Object handler = getHandlerInternal(request);
    if (handler instanceof HandlerExecutionChain own) {
      chain = routes.around(own.getHandler(), exchange);
      chain.addInterceptors(own.getInterceptorList().toArray(new HandlerInterceptor[0]));
      return chain;
    }
    handler =
        handler instanceof String name
            ? exchange.services().context().getBean(name)
            : handler != null ? handler : fallback;
    return handler == null ? null : routes.around(handler, exchange);
  }

  /** Says why the nearest routes missed. */
  private List<String> nearMisses(Exchange exchange) {
    RouteTable routes = table;
    return routes == null ? List.of() : routes.nearMisses(exchange);
  }
}
