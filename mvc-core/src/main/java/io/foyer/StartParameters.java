package io.foyer;

import io.foyer.config.AnnotationConfigWebApplicationContext;
import io.foyer.config.XmlWebApplicationContext;
import io.foyer.context.ConfigurableWebApplicationContext;
import io.foyer.context.ServletContextResource;
import io.foyer.context.WebApplicationContext;
import io.foyer.context.WebApplicationContextUtils;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Suggestions;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The init-params of a dispatcher, or the context-params of the root context. */
final class StartParameters {
  static final String LOCATION = "contextConfigLocation";
  static final String CONTEXT_CLASS = "contextClass";
  static final String TRACE = "dispatchTraceRequest";
  private static final String BASE_PACKAGE = "basePackage";
  private static final String NAMESPACE = "namespace";
  private static final String CONTEXT_ATTRIBUTE = "contextAttribute";

  private final Map<String, String> values;
  private final ServletContext servletContext;
  private final @Nullable String servletName;
  private final Problems problems;

  private StartParameters(
      Map<String, String> values,
      ServletContext servletContext,
      @Nullable String servletName,
      Problems problems) {
    this.values = values;
    this.servletContext = servletContext;
    this.servletName = servletName;
    this.problems = problems;
    for (Map.Entry<String, String> parameter : values.entrySet()) {
      refuseIfUnsupported(parameter.getKey(), parameter.getValue().strip());
    }
  }

  /** Reads a servlet's init-params, which take precedence over what its setters were given. */
  static StartParameters of(
      ServletConfig config, Map<String, String> fromSetters, Problems problems) {
    Map<String, String> values = new TreeMap<>(fromSetters);
    for (String name : Collections.list(config.getInitParameterNames())) {
      values.put(name, Objects.toString(config.getInitParameter(name), ""));
    }
    return new StartParameters(
        values, config.getServletContext(), config.getServletName(), problems);
  }

  static StartParameters of(ServletContext servletContext, Problems problems) {
    Map<String, String> values = new TreeMap<>();
    for (String name : Collections.list(servletContext.getInitParameterNames())) {
      values.put(name, Objects.toString(servletContext.getInitParameter(name), ""));
    }
    return new StartParameters(values, servletContext, null, problems);
  }

  boolean dispatchesTrace() {
    String value = values.getOrDefault(TRACE, "false").strip();
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      problems.add(place(TRACE) + " is \"" + value + "\", but must be true or false.");
    }
    return Boolean.parseBoolean(value);
  }

  /** Returns the context that the parameters describe; an empty one after a problem. */
  WebApplicationContext newContext() {
    String attribute = values.get(CONTEXT_ATTRIBUTE);
    if (attribute != null) {
      if (servletContext.getAttribute(attribute.strip())
          instanceof WebApplicationContext published) {
        return published;
      }
      problems.add(
          place(CONTEXT_ATTRIBUTE)
              + " is \""
              + attribute
              + "\", but no context is kept under that attribute.");
      return new AnnotationConfigWebApplicationContext();
    }
    ConfigurableWebApplicationContext context = emptyContext();
    if (namesLocations()) {
      addLocations(context);
    } else if (!values.containsKey(CONTEXT_CLASS) || context instanceof XmlWebApplicationContext) {
      readDefaultFile(context);
    }
    return context;
  }

  /** Adds the locations that the parameters name, if any, to a context that has not started. */
  void addLocations(WebApplicationContext target) {
    if (namesLocations()
        && target instanceof ConfigurableWebApplicationContext context
        && !context.isActive()) {
      List<String> locations = new ArrayList<>(List.of(context.getConfigLocations()));
      locations.add(values.getOrDefault(LOCATION, ""));
      locations.add(values.getOrDefault(BASE_PACKAGE, ""));
      context.setConfigLocation(String.join(",", locations));
    }
  }

  private boolean namesLocations() {
    return values.containsKey(LOCATION) || values.containsKey(BASE_PACKAGE);
  }

  private ConfigurableWebApplicationContext emptyContext() {
    String name = values.get(CONTEXT_CLASS);
    if (name == null) {
      return new AnnotationConfigWebApplicationContext();
    }
    try {
      Class<?> type = Class.forName(name.strip(), false, servletContext.getClassLoader());
      return WebContexts.instantiate(type, ConfigurableWebApplicationContext.class);
    } catch (ClassNotFoundException missing) {
      problems.add(
          place(CONTEXT_CLASS)
              + " names "
              + name.strip()
              + ", which is not on the class path. Leave it out: "
              + LOCATION
              + " takes XML files and classes alike.");
      return new AnnotationConfigWebApplicationContext();
    }
  }

  private void readDefaultFile(ConfigurableWebApplicationContext context) {
    String name = servletName == null ? "applicationContext" : servletName + "-servlet";
    String file = "/WEB-INF/" + values.getOrDefault(NAMESPACE, name).strip() + ".xml";
    if (new ServletContextResource(servletContext, file).exists()) {
      context.setConfigLocation(file);
      return;
    }
    StringBuilder hints = new StringBuilder();
    for (String given : values.keySet()) {
      String hint = Suggestions.didYouMean(given, List.of(LOCATION, BASE_PACKAGE));
      if (!hint.isEmpty()) {
        hints.append("\nThere is a parameter \"").append(given).append("\".").append(hint);
      }
    }
    boolean rootMayHaveItAll =
        WebApplicationContextUtils.getWebApplicationContext(servletContext) != null;
    if (!rootMayHaveItAll || !hints.isEmpty() || values.containsKey(NAMESPACE)) {
      problems.add(
          place(BASE_PACKAGE)
              + " is missing. Set it to the package to scan, or set "
              + LOCATION
              + ", or add "
              + file
              + "."
              + hints);
    }
  }

  /** Spring's parameters that would choose behaviour which Foyer does not have. */
  private void refuseIfUnsupported(String name, String value) {
    String refusal =
        switch (name) {
          case "throwExceptionIfNoHandlerFound" ->
              unless(
                  "true",
                  value,
                  "A request without a handler always raises NoHandlerFoundException, which is a 404 unless you handle it.");
          case "dispatchOptionsRequest" ->
              unless("true", value, "OPTIONS requests are always routed.");
          case "detectAllHandlerMappings",
              "detectAllHandlerAdapters",
              "detectAllHandlerExceptionResolvers",
              "detectAllViewResolvers" ->
              unless("true", value, "Strategies are always found by type.");
          case "publishContext" ->
              unless("true", value, "The context is always kept as a servlet context attribute.");
          case "publishEvents" ->
              unless("false", value, "Requests publish no events; use an interceptor.");
          case "threadContextInheritable" ->
              unless("false", value, "Other threads never inherit the current request.");
          case "enableLoggingRequestDetails" ->
              unless("false", value, "Parameters and headers are never logged; use a filter.");
          case "cleanupAfterInclude" ->
              unless(
                  "true",
                  value,
                  "An include always restores what the dispatcher set on the request.");
          case "contextInitializerClasses", "globalInitializerClasses" ->
              unless("", value, "Prepare the context in a WebApplicationInitializer instead.");
          default -> null;
        };
    if (refusal != null) {
      problems.add(place(name) + " cannot be \"" + value + "\". " + refusal);
    }
  }

  private static @Nullable String unless(String supported, String value, String reason) {
    return value.equalsIgnoreCase(supported) ? null : reason;
  }

  private String place(String parameter) {
    return servletName == null
        ? "The context-param " + parameter
        : "Servlet \"" + servletName + "\": the init-param " + parameter;
  }
}
