package io.foyer.view;

import static java.util.Objects.requireNonNull;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ApplicationContextAware;
import io.foyer.core.Ordered;
import io.foyer.core.internal.Facets;
import io.foyer.dispatch.View;
import io.foyer.dispatch.ViewResolver;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Explainer;
import io.foyer.dispatch.internal.Startable;
import io.foyer.view.internal.Wildcards;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds a view whose URL is the view name between a prefix and a suffix. A name that starts with
 * {@code redirect:} or {@code forward:} is instead the target of a redirect or forward.
 */
public class UrlBasedViewResolver implements ViewResolver, Ordered {
  static {
    Facets.offer(UrlBasedViewResolver.class, Startable.class, resolver -> resolver::start);
    Facets.offer(
        UrlBasedViewResolver.class, Explainer.OfViews.class, resolver -> resolver::pathsTried);
  }

  public static final String REDIRECT_URL_PREFIX = "redirect:";
  public static final String FORWARD_URL_PREFIX = "forward:";

  private final Map<String, View> cache = new ConcurrentHashMap<>();
  private final Map<String, Object> attributes = new LinkedHashMap<>();
  private @Nullable Class<?> viewClass;
  private @Nullable String contentType;
  private @Nullable String requestContextAttribute;
  private @Nullable ApplicationContext context;
  private String prefix = "";
  private String suffix = "";
  private String[] viewNames = {"*"};
  private String[] redirectHosts = {};
  private boolean redirectContextRelative = true;
  private boolean redirectHttp10Compatible = true;
  private boolean exposePathVariables = true;
  private int cacheLimit = 1024;
  private int order = LOWEST_PRECEDENCE;

  public UrlBasedViewResolver() {}

  /**
   * Sets the class to instantiate: an {@link AbstractUrlBasedView} with a public constructor
   * without parameters.
   */
  public void setViewClass(Class<?> viewClass) {
    if (!AbstractUrlBasedView.class.isAssignableFrom(viewClass)) {
      throw new IllegalArgumentException(
          "The view class " + viewClass.getName() + " must extend AbstractUrlBasedView.");
    }
    this.viewClass = viewClass;
  }

  protected @Nullable Class<?> getViewClass() {
    return viewClass;
  }

  public void setPrefix(@Nullable String prefix) {
    this.prefix = prefix == null ? "" : prefix;
  }

  protected String getPrefix() {
    return prefix;
  }

  public void setSuffix(@Nullable String suffix) {
    this.suffix = suffix == null ? "" : suffix;
  }

  protected String getSuffix() {
    return suffix;
  }

  /** Sets the content type of every view. A JSP's own page directive overrides it. */
  public void setContentType(@Nullable String contentType) {
    this.contentType = contentType;
  }

  /** Adds a {@link RequestContext} to every model, under this name. */
  public void setRequestContextAttribute(@Nullable String name) {
    requestContextAttribute = name;
  }

  /** Adds attributes that every model gets. */
  public void setAttributes(Properties attributes) {
    for (String name : attributes.stringPropertyNames()) {
      this.attributes.put(name, attributes.getProperty(name));
    }
  }

  /** Adds attributes that every model gets. */
  public void setAttributesMap(Map<String, ?> attributes) {
    this.attributes.putAll(attributes);
  }

  /** Whether models get the path variables. By default they do. */
  public void setExposePathVariables(boolean exposePathVariables) {
    this.exposePathVariables = exposePathVariables;
  }

  /** Leaves to other resolvers the names that match none of these; {@code *} matches any text. */
  public void setViewNames(String... patterns) {
    viewNames = patterns.clone();
  }

  /** Whether a redirect to {@code /path} stays within the application, as it does by default. */
  public void setRedirectContextRelative(boolean redirectContextRelative) {
    this.redirectContextRelative = redirectContextRelative;
  }

  /** Whether a redirect is a 302, as it is by default, rather than a 303. */
  public void setRedirectHttp10Compatible(boolean redirectHttp10Compatible) {
    this.redirectHttp10Compatible = redirectHttp10Compatible;
  }

  /** See {@link RedirectView#setHosts}. */
  public void setRedirectHosts(String... hosts) {
    redirectHosts = hosts.clone();
  }

  /** Whether views are kept for the next request, as they are by default. */
  public void setCache(boolean cache) {
    cacheLimit = cache ? 1024 : 0;
  }

  /** Sets how many views are kept at most; 1024 by default. */
  public void setCacheLimit(int cacheLimit) {
    this.cacheLimit = cacheLimit;
  }

  public void clearCache() {
    cache.clear();
  }

  public void setOrder(int order) {
    this.order = order;
  }

  @Override
  public int getOrder() {
    return order;
  }

  private void start(Assembly assembly) {
    context = assembly.context();
    if (viewClass == null && getClass() == UrlBasedViewResolver.class) {
      assembly
          .problems()
          .add(
              "UrlBasedViewResolver needs its property \"viewClass\". For JSPs, declare an InternalResourceViewResolver instead.");
    }
  }

  @Override
  public @Nullable View resolveViewName(String viewName, Locale locale) throws Exception {
    View view = cache.get(viewName);
    if (view == null) {
      view = createView(viewName, locale);
      if (view != null && cacheLimit > 0 && !viewName.startsWith(REDIRECT_URL_PREFIX)) {
        if (cache.size() >= cacheLimit) {
          cache.clear(); // names can come from URLs; those in real use are soon back
        }
        cache.put(viewName, view);
      }
    }
    return view;
  }

  /** Whether this resolver is responsible for the name. */
  protected boolean canHandle(String viewName, Locale locale) {
    return Wildcards.matchAny(viewNames, viewName);
  }

  /** Makes the view for a name that is not in the cache, or returns null if there is none. */
  protected @Nullable View createView(String viewName, Locale locale) throws Exception {
    if (!canHandle(viewName, locale)) {
      return null;
    }
    if (viewName.startsWith(REDIRECT_URL_PREFIX)) {
      String url = viewName.substring(REDIRECT_URL_PREFIX.length());
      RedirectView redirect =
          new RedirectView(url, redirectContextRelative, redirectHttp10Compatible);
      redirect.setHosts(redirectHosts);
      return redirect;
    }
    if (viewName.startsWith(FORWARD_URL_PREFIX)) {
      return new InternalResourceView(viewName.substring(FORWARD_URL_PREFIX.length()));
    }
    return loadView(viewName, locale);
  }

  /**
   * Builds and initializes the view for a plain name, or returns null if its resource is missing.
   */
  protected @Nullable View loadView(String viewName, Locale locale) throws Exception {
    AbstractUrlBasedView view = buildView(viewName);
    if (view instanceof ApplicationContextAware aware && context != null) {
      aware.setApplicationContext(context);
    }
    view.afterPropertiesSet();
    return view.checkResource(locale) ? view : null;
  }

  /** Instantiates the view and passes this resolver's properties on to it. */
  protected AbstractUrlBasedView buildView(String viewName) throws Exception {
    AbstractUrlBasedView view = instantiateView();
    view.setBeanName(viewName);
    view.setUrl(getPrefix() + viewName + getSuffix());
    view.setAttributesMap(attributes);
    view.setRequestContextAttribute(requestContextAttribute);
    view.setExposePathVariables(exposePathVariables);
    if (contentType != null) {
      view.setContentType(contentType);
    }
    return view;
  }

  /** Makes an instance of the view class. */
  protected AbstractUrlBasedView instantiateView() {
    Class<?> type =
        requireNonNull(getViewClass(), "The resolver needs its property \"viewClass\".");
    try {
      return type.asSubclass(AbstractUrlBasedView.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "The public constructor " + type.getName() + "() is missing or failed.", e);
    }
  }

  private List<String> pathsTried(String viewName) {
    return canHandle(viewName, Locale.ROOT)
        ? List.of(getPrefix() + viewName + getSuffix())
        : List.of();
  }
}
