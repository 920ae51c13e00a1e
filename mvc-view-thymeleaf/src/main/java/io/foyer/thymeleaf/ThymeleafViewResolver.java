package io.foyer.thymeleaf;

import static java.util.Objects.requireNonNull;

import io.foyer.core.internal.Facets;
import io.foyer.dispatch.View;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Explainer;
import io.foyer.dispatch.internal.Startable;
import io.foyer.view.AbstractUrlBasedView;
import io.foyer.view.UrlBasedViewResolver;
import io.foyer.view.internal.Wildcards;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.ITemplateResolver;
import org.thymeleaf.templateresolver.TemplateResolution;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * Resolves view names to Thymeleaf templates. A name such as {@code page :: part} renders one
 * fragment; no part of a name is ever evaluated. A name without a template is left to the next
 * resolver.
 *
 * <p>Without an engine, the prefix and suffix locate the templates: a prefix that starts with
 * {@code classpath:} on the class path, and one such as {@code /WEB-INF/templates/} in the web
 * application. They default to {@code classpath:/templates/} and {@code .html}. With an engine,
 * that engine's template resolvers locate them.
 */
public class ThymeleafViewResolver extends UrlBasedViewResolver {
  static {
    Facets.offer(ThymeleafViewResolver.class, Startable.class, resolver -> resolver::start);
    Facets.offer(
        ThymeleafViewResolver.class, Explainer.OfViews.class, resolver -> resolver::pathsTried);
  }

  private static final String FRAGMENT = "::";

  private @Nullable ITemplateEngine engine;
  private @Nullable SpringResourceTemplateResolver ownTemplates;
  private @Nullable String characterEncoding;
  private String[] excludedViewNames = {};
  private final Map<String, Object> staticVariables = new LinkedHashMap<>();
  private boolean cache = true;

  public ThymeleafViewResolver() {}

  @SuppressWarnings("this-escape")
  public ThymeleafViewResolver(String prefix, String suffix) {
    setPrefix(prefix);
    setSuffix(suffix);
  }

  /**
   * Sets the engine. A plain {@link TemplateEngine} that has not been used yet is given what a
   * {@link SpringTemplateEngine} has.
   */
  public void setTemplateEngine(ITemplateEngine engine) {
    if (engine instanceof TemplateEngine plain
        && !(plain instanceof SpringTemplateEngine)
        && !plain.isInitialized()) {
      SpringTemplateEngine.equip(plain, new SourceMessages());
    }
    this.engine = engine;
  }

  /** The engine that was set or, once the dispatcher has started, the one made in its place. */
  public @Nullable ITemplateEngine getTemplateEngine() {
    return engine;
  }

  /**
   * Sets the charset of responses, overriding the content type's. It is UTF-8 if neither names one.
   */
  public void setCharacterEncoding(String characterEncoding) {
    this.characterEncoding = Charset.forName(characterEncoding).name();
  }

  /** Leaves to other resolvers the names that match any of these; {@code *} matches any text. */
  public void setExcludedViewNames(String... patterns) {
    excludedViewNames = patterns.clone();
  }

  /** Adds variables that every template gets. */
  public void setStaticVariables(Map<String, ?> variables) {
    staticVariables.putAll(variables);
  }

  /** Adds a variable that every template gets. */
  public void addStaticVariable(String name, Object value) {
    staticVariables.put(name, value);
  }

  /**
   * Without an engine, this also says whether parsed templates are kept. In development they are
   * not.
   */
  @Override
  public void setCache(boolean cache) {
    super.setCache(cache);
    this.cache = cache;
  }

  /** Refuses: this resolver has one kind of view. */
  @Override
  public void setViewClass(Class<?> viewClass) {
    throw new IllegalArgumentException(
        "ThymeleafViewResolver has no choice of view class. Remove the property \"viewClass\".");
  }

  private void start(Assembly assembly) {
    Facets.get(this, UrlBasedViewResolver.class, Startable.class).start(assembly);
    if (engine == null) {
      ownTemplates = new SpringResourceTemplateResolver();
      ownTemplates.setApplicationContext(assembly.context());
      ownTemplates.setPrefix(getPrefix().isEmpty() ? "classpath:/templates/" : getPrefix());
      ownTemplates.setSuffix(getSuffix().isEmpty() ? ".html" : getSuffix());
      ownTemplates.setCacheable(cache && !assembly.settings().development());
      SpringTemplateEngine own = new SpringTemplateEngine();
      own.setTemplateResolver(ownTemplates);
      engine = own;
    }
  }

  @Override
  protected boolean canHandle(String viewName, Locale locale) {
    return super.canHandle(viewName, locale) && !Wildcards.matchAny(excludedViewNames, viewName);
  }

  @Override
  protected @Nullable View loadView(String viewName, Locale locale) throws Exception {
    ITemplateResource template = locate(viewName);
    return template != null && template.exists() ? super.loadView(viewName, locale) : null;
  }

  @Override
  protected AbstractUrlBasedView instantiateView() {
    return new TemplateView(engine(), characterEncoding);
  }

  @Override
  protected AbstractUrlBasedView buildView(String viewName) throws Exception {
    TemplateView view = (TemplateView) super.buildView(viewName);
    int fragment = viewName.indexOf(FRAGMENT);
    view.setUrl(templateName(viewName));
    view.setAttributesMap(staticVariables);
    if (fragment >= 0) {
      view.select(viewName.substring(fragment + FRAGMENT.length()).strip());
    }
    return view;
  }

  private List<String> pathsTried(String viewName) {
    ITemplateResource template = canHandle(viewName, Locale.ROOT) ? locate(viewName) : null;
    return template == null ? List.of() : List.of(template.getDescription());
  }

  private String templateName(String viewName) {
    int fragment = viewName.indexOf(FRAGMENT);
    String name = (fragment < 0 ? viewName : viewName.substring(0, fragment)).strip();
    return ownTemplates != null ? name : getPrefix() + name + getSuffix();
  }

  /**
   * What the engine would read for the name: the first resource that one of its resolvers offers.
   */
  private @Nullable ITemplateResource locate(String viewName) {
    String name = templateName(viewName);
    if (name.isEmpty() || ("/" + name.replace('\\', '/') + "/").contains("/../")) {
      return null;
    }
    IEngineConfiguration configuration = engine().getConfiguration();
    for (ITemplateResolver resolver : configuration.getTemplateResolvers()) {
      TemplateResolution resolution = resolver.resolveTemplate(configuration, null, name, null);
      if (resolution != null) {
        return resolution.getTemplateResource();
      }
    }
    return null;
  }

  private ITemplateEngine engine() {
    return requireNonNull(engine, "The resolver has no engine: no dispatcher has started it.");
  }
}
