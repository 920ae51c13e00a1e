package io.foyer.test.setup;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.foyer.DispatcherServlet;
import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.test.MockMvc;
import io.foyer.test.MockMvcBuilder;
import io.foyer.test.RequestBuilder;
import io.foyer.test.ResultHandler;
import io.foyer.test.ResultMatcher;
import io.foyer.test.internal.Application;
import io.foyer.test.internal.JettyTransport;
import io.foyer.test.internal.MemoryTransport;
import io.foyer.test.internal.Routine;
import io.foyer.test.mock.MockFilterConfig;
import io.foyer.test.mock.MockServletConfig;
import io.foyer.test.request.RequestPostProcessor;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that both kinds of set-up have.
 *
 * @param <B> the builder itself
 */
public abstract class ConfigurableMockMvcBuilder<B extends ConfigurableMockMvcBuilder<B>>
    implements MockMvcBuilder {
  private static final String JETTY_PROPERTY = "mockmvc.jetty";

  private final List<Application.MappedFilter> filters = new ArrayList<>();
  private final Map<Filter, Function<ServletContext, FilterConfig>> filterConfigs =
      new LinkedHashMap<>();
  private final List<ResultMatcher> matchers = new ArrayList<>();
  private final List<ResultHandler> handlers = new ArrayList<>();
  private final List<MockMvcConfigurer> configurers = new ArrayList<>();
  private final List<Consumer<DispatcherServlet>> customizers = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private @Nullable RequestBuilder defaults;
  private @Nullable Charset responseCharset;
  private boolean onJetty = Boolean.getBoolean(JETTY_PROPERTY);

  ConfigurableMockMvcBuilder() {}

  /** The context to dispatch to, which has a servlet context. */
  abstract WebApplicationContext context();

  /** Adds filters for all requests. Their {@code init} is not called. */
  public final B addFilters(Filter... added) {
    for (Filter filter : added) {
      addFilter(filter);
    }
    return self();
  }

  /** Adds a filter for URL patterns as web.xml has them. Its {@code init} is not called. */
  public final B addFilter(Filter filter, String... patterns) {
    filters.add(
        new Application.MappedFilter(
            filter, List.of(patterns), EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC)));
    return self();
  }

  /** Adds a filter as a container would, calling its {@code init} on build. */
  public final B addFilter(
      Filter filter,
      @Nullable String name,
      Map<String, String> initParameters,
      EnumSet<DispatcherType> dispatches,
      String... patterns) {
    filters.add(new Application.MappedFilter(filter, List.of(patterns), Set.copyOf(dispatches)));
    filterConfigs.put(
        filter,
        servletContext -> {
          MockFilterConfig config =
              new MockFilterConfig(
                  servletContext, requireNonNullElse(name, filter.getClass().getSimpleName()));
          initParameters.forEach(config::addInitParameter);
          return config;
        });
    return self();
  }

  /** Gives every request this one's headers, parameters and so on, unless it has its own. */
  public final B defaultRequest(RequestBuilder request) {
    defaults = request;
    return self();
  }

  /** Sets the charset of responses that name none. */
  public final B defaultResponseCharacterEncoding(Charset charset) {
    responseCharset = charset;
    return self();
  }

  public final B alwaysExpect(ResultMatcher matcher) {
    matchers.add(matcher);
    return self();
  }

  public final B alwaysDo(ResultHandler handler) {
    handlers.add(handler);
    return self();
  }

  public final B apply(MockMvcConfigurer configurer) {
    configurer.afterConfigurerAdded(this);
    configurers.add(configurer);
    return self();
  }

  /** Accepts only true: OPTIONS requests always reach the handlers. */
  public final B dispatchOptions(boolean dispatch) {
    if (!dispatch) {
      throw new IllegalArgumentException("Foyer always dispatches OPTIONS requests.");
    }
    return self();
  }

  /** Changes the dispatcher before it starts. */
  public final B addDispatcherServletCustomizer(Consumer<DispatcherServlet> customizer) {
    customizers.add(customizer);
    return self();
  }

  /** Gives the dispatcher one of Foyer's {@code foyer.*} settings. */
  public final B setting(String name, String value) {
    settings.put(name, value);
    return self();
  }

  /**
   * Sends requests over HTTP to embedded Jetty, where JSPs are rendered and the error pages of
   * web.xml are shown. It needs {@code mvc-jetty}. The system property {@code mockmvc.jetty=true}
   * does the same for every test.
   */
  public final B onJetty() {
    onJetty = true;
    return self();
  }

  @Override
  public final MockMvc build() {
    WebApplicationContext context = context();
    ServletContext servletContext = requireNonNull(context.getServletContext());
    MockServletConfig config = new MockServletConfig(servletContext, Application.SERVLET_NAME);
    settings.forEach(config::addInitParameter);
    DispatcherServlet dispatcher = new DispatcherServlet(context);
    customizers.forEach(customizer -> customizer.accept(dispatcher));
    List<RequestPostProcessor> postProcessors = new ArrayList<>();
    try {
      dispatcher.init(config);
      // Filters and request builders look for beans in the root context.
      if (WebApplicationContextUtils.getWebApplicationContext(servletContext) == null) {
        servletContext.setAttribute(
            WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
      }
      for (MockMvcConfigurer configurer : List.copyOf(configurers)) {
        Optional.ofNullable(configurer.beforeMockMvcCreated(this, context))
            .ifPresent(postProcessors::add);
      }
      for (var entry : filterConfigs.entrySet()) {
        entry.getKey().init(entry.getValue().apply(servletContext));
      }
    } catch (ServletException e) {
      throw new IllegalStateException("MockMvc cannot start: " + e.getMessage(), e);
    }
    Application application = new Application(dispatcher, List.copyOf(filters), responseCharset);
    Routine routine =
        new Routine(defaults, postProcessors, List.copyOf(handlers), List.copyOf(matchers));
    return new Performer(
        dispatcher,
        onJetty ? new JettyTransport(application) : new MemoryTransport(application),
        routine);
  }

  @SuppressWarnings("unchecked") // Both subclasses pass themselves as B.
  private B self() {
    return (B) this;
  }
}
