package io.foyer.config.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.internal.Container;
import io.foyer.config.WebMvcConfigurer;
import io.foyer.context.WebApplicationContext;
import io.foyer.convert.ConversionService;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.convert.FormattingConversionService;
import io.foyer.convert.GenericConversionService;
import io.foyer.convert.internal.ConversionCatalog;
import io.foyer.core.StartupException;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Settings;
import io.foyer.core.internal.Sources;
import io.foyer.dispatch.ContentNegotiationManager;
import io.foyer.dispatch.Controller;
import io.foyer.dispatch.FlashMapManager;
import io.foyer.dispatch.HandlerAdapter;
import io.foyer.dispatch.HandlerExceptionResolver;
import io.foyer.dispatch.HandlerMapping;
import io.foyer.dispatch.HttpRequestHandler;
import io.foyer.dispatch.LocaleResolver;
import io.foyer.dispatch.ViewResolver;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Dispatcher;
import io.foyer.dispatch.internal.Planner;
import io.foyer.dispatch.internal.Services;
import io.foyer.dispatch.internal.Startable;
import io.foyer.handler.RequestMappingHandlerAdapter;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.i18n.AcceptHeaderLocaleResolver;
import io.foyer.intake.Intake;
import io.foyer.message.MessageSource;
import io.foyer.multipart.MultipartResolver;
import io.foyer.resource.ResourceHttpRequestHandler;
import io.foyer.routing.RequestMappingHandlerMapping;
import io.foyer.routing.SimpleUrlHandlerMapping;
import io.foyer.view.InternalResourceViewResolver;
import io.foyer.view.SessionFlashMapManager;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletRegistration;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Makes one dispatcher from a started context: fills the model, joins the application's strategies
 * with the defaults, and starts them all. Whatever is wrong goes to the problems; nothing is
 * thrown.
 */
public final class DispatcherAssembler {
  private final WebApplicationContext context;
  private final ServletConfig servlet;
  private final Problems problems;
  private final ContextBeans beans;
  private final DefaultBeans defaults;
  private final MvcModel model = new MvcModel();
  private final Set<Object> started = Collections.newSetFromMap(new IdentityHashMap<>());
  private final RequestMappingHandlerAdapter defaultAdapter;

  public DispatcherAssembler(
      WebApplicationContext context, ServletConfig servlet, Problems problems) {
    this.context = context;
    this.servlet = servlet;
    this.problems = problems;
    this.beans = new ContextBeans(context, problems);
    this.defaults = DefaultBeans.of(context, beans.servesRoot());
    this.defaultAdapter =
        defaults.givenOr(RequestMappingHandlerAdapter.class, new RequestMappingHandlerAdapter());
  }

  public Dispatcher assemble() {
    for (ModelPart part : beans.all(ModelPart.class)) {
      part.fill(model, problems);
    }
    Map<WebMvcConfigurer, Class<?>> configurers = beans.configurers();
    ConversionService conversions = configure(configurers);
    Strategies strategies = new Strategies(beans, model, defaults, defaultAdapter);
    List<HttpMessageConverter<?>> converters = strategies.converters(context);
    List<HandlerExceptionResolver> configuredResolvers = strategies.configuredExceptionResolvers();
    for (Map.Entry<WebMvcConfigurer, Class<?>> configurer : configurers.entrySet()) {
      try {
        configurer.getKey().extendMessageConverters(converters);
        configurer.getKey().extendHandlerExceptionResolvers(configuredResolvers);
      } catch (RuntimeException failure) {
        report(configurer.getValue(), failure);
      }
    }

    RequestMappingHandlerAdapter planner = strategies.planner(converters);
    List<HandlerMapping> mappings = strategies.mappings();
    List<HandlerAdapter> adapters = strategies.adapters(planner);
    List<HandlerExceptionResolver> exceptionResolvers =
        strategies.exceptionResolvers(configuredResolvers);
    List<ViewResolver> viewResolvers = strategies.viewResolvers();

    Assembly assembly =
        new Assembly(
            problems, services(conversions), servletMappings(), Facets.get(planner, Planner.class));
    start(List.of(planner), assembly);
    start(mappings, assembly);
    for (HandlerMapping mapping : mappings) {
      if (mapping instanceof SimpleUrlHandlerMapping byUrl) {
        start(byUrl.getUrlMap().values(), assembly);
      }
    }
    start(exceptionResolvers, assembly);
    start(viewResolvers, assembly);
    start(adapters, assembly);
    start(beans.all(ResourceHttpRequestHandler.class), assembly);
    warnIfNothingIsServed(mappings);
    warnIfPagesLoop(viewResolvers.subList(0, viewResolvers.size() - 1), assembly);
    return new Dispatcher(assembly, mappings, adapters, exceptionResolvers, viewResolvers);
  }

  /** Stops what the assembler itself created. Beans are their context's to stop. */
  public void release() {
    try {
      defaultAdapter.destroy();
    } catch (Exception failure) {
      LoggerFactory.getLogger(DispatcherAssembler.class)
          .warn("The dispatcher did not stop cleanly", failure);
    }
  }

  /**
   * Lets each configurer fill the model, and returns the conversion service with its formatters.
   */
  private ConversionService configure(Map<WebMvcConfigurer, Class<?>> configurers) {
    ConversionService declared = chosenOrDeclared(ConversionService.class);
    FormattingConversionService formatters =
        declared instanceof FormattingConversionService formatting
            ? formatting
            : defaults.givenOr(
                FormattingConversionService.class, new DefaultFormattingConversionService());
    if (declared instanceof GenericConversionService generic && declared != formatters) {
      ConversionCatalog.of(formatters).addAll(ConversionCatalog.of(generic));
    }
    for (Map.Entry<WebMvcConfigurer, Class<?>> configurer : configurers.entrySet()) {
      try {
        configurer.getKey().addFormatters(formatters);
        model.fillFrom(configurer.getKey());
      } catch (RuntimeException failure) {
        report(configurer.getValue(), failure);
      }
    }
    if (declared == null || declared instanceof GenericConversionService) {
      return formatters;
    }
    if (!ConversionCatalog.of(formatters).isEmpty()) {
      problems.add(
          "addFormatters cannot add to "
              + declared.getClass().getName()
              + ", the application's ConversionService. Let it extend FormattingConversionService.");
    }
    return declared;
  }

  private Services services(ConversionService conversions) {
    Map<String, String> properties =
        new TreeMap<>(Container.of(context).environment().startingWith(Settings.PREFIX));
    if (Boolean.TRUE.equals(model.paths.isUseTrailingSlashMatch())) {
      properties.putIfAbsent(Settings.TRAILING_SLASH, "match");
    }
    Settings settings = new Settings(properties, problems);
    beans.one(MessageSource.class); // The context finds it too; this reports rivals.

    LocaleResolver locales = beans.one(LocaleResolver.class);
    FlashMapManager flash = beans.one(FlashMapManager.class);
    ContentNegotiationManager negotiation = model.chosen(ContentNegotiationManager.class);
    return new Services(
        context,
        settings,
        context,
        conversions,
        locales != null ? locales : new AcceptHeaderLocaleResolver(),
        flash != null ? flash : new SessionFlashMapManager(),
        negotiation != null ? negotiation : model.negotiation.buildContentNegotiationManager(),
        new Intake(settings, beans.one(MultipartResolver.class), servlet));
  }

  private <T> @Nullable T chosenOrDeclared(Class<T> type) {
    T chosen = model.chosen(type);
    return chosen != null ? chosen : beans.one(type);
  }

  private List<String> servletMappings() {
    try {
      ServletRegistration registration =
          servlet.getServletContext().getServletRegistration(servlet.getServletName());
      return registration == null ? List.of() : List.copyOf(registration.getMappings());
    } catch (UnsupportedOperationException unknown) {
      return List.of();
    }
  }

  private void start(Collection<?> strategies, Assembly assembly) {
    for (Object strategy : strategies) {
      Startable startable = Facets.find(strategy, Startable.class);
      if (startable != null && started.add(strategy)) {
        try {
          startable.start(assembly);
        } catch (RuntimeException failure) {
          report(strategy.getClass(), failure);
        }
      }
    }
  }

  private void report(Class<?> culprit, RuntimeException failure) {
    if (failure instanceof StartupException report) {
      problems.addAll(report);
    } else if (failure instanceof Mistake) {
      problems.add(Sources.describe(culprit) + ": " + failure.getMessage());
    } else {
      problems.add(Sources.describe(culprit) + " threw " + failure, failure);
    }
  }

  private void warnIfNothingIsServed(List<HandlerMapping> mappings) {
    for (HandlerMapping mapping : mappings) {
      if (mapping instanceof RequestMappingHandlerMapping annotated
          && !annotated.getHandlerMethods().isEmpty()) {
        return;
      }
    }
    if (!problems.isEmpty()
        || !beans.ofType(Controller.class).isEmpty()
        || !beans.ofType(HttpRequestHandler.class).isEmpty()) {
      return;
    }
    String place = "Servlet \"" + servlet.getServletName() + "\" ";
    ApplicationContext root = context.getParent();
    Set<String> scanned = new TreeSet<>(Container.of(context).scans().keySet());
    if (root != null && beans.servesRoot()) {
      scanned.addAll(Container.of(root).scans().keySet());
    }
    if (root != null
        && !beans.servesRoot()
        && root.getBeanNamesForAnnotation(io.foyer.annotation.Controller.class).length > 0) {
      problems.warn(
          place
              + "has no controller, and does not serve those of the root context. Scan for them in the servlet's context, or have @EnableWebMvc or <mvc:annotation-driven/> in the root context only.");
    } else if (!scanned.isEmpty()) {
      problems.warn(
          place
              + "found no controller with a mapped method in "
              + String.join(", ", scanned)
              + ". Check the package name, and that the classes have @Controller or @RestController.");
    }
  }

  private void warnIfPagesLoop(List<ViewResolver> resolversOfApplication, Assembly assembly) {
    for (ViewResolver resolver : resolversOfApplication) {
      if (resolver instanceof InternalResourceViewResolver
          && assembly.servletMappings().contains("/*")) {
        problems.warn(
            "Servlet \""
                + servlet.getServletName()
                + "\" is mapped to /*, so forwards to JSP views come back to it and end in 404. Map it to / instead.");
      }
    }
  }
}
