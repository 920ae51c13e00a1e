package io.foyer.routing;

import io.foyer.annotation.Controller;
import io.foyer.annotation.RequestMapping;
import io.foyer.beans.ApplicationContext;
import io.foyer.core.internal.Annotations;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.internal.Assembly;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Maps the {@link RequestMapping} methods of the {@link Controller} beans. It reads them once, when
 * the dispatcher starts, and reports those that are malformed or that tie.
 */
public class RequestMappingHandlerMapping extends AbstractHandlerMapping {
  private static final Logger log = LoggerFactory.getLogger("io.foyer.routes");

  private Map<String, Predicate<Class<?>>> pathPrefixes = Map.of();
  private boolean inAncestors;
  private boolean suffixes;
  private volatile Map<RequestMappingInfo, HandlerMethod> handlerMethods = Map.of();

  /** Creates a mapping for the controllers of the dispatcher's own context. */
  public RequestMappingHandlerMapping() {}

  /** Puts before each controller's paths the first prefix whose predicate accepts its class. */
  public void setPathPrefixes(Map<String, Predicate<Class<?>>> prefixes) {
    pathPrefixes = new LinkedHashMap<>(prefixes);
  }

  /** Sets whether the controllers of the root context are mapped too. */
  public void setDetectHandlerMethodsInAncestorContexts(boolean detect) {
    inAncestors = detect;
  }

  /**
   * With true, and the servlet mapped to {@code *.do}, a route written as {@code /list} also
   * answers {@code /list.do}. Only the servlet's own extensions are added, so a client cannot
   * choose one; a servlet that has none does not start.
   */
  public void setUseSuffixPatternMatch(boolean match) {
    suffixes = match;
  }

  /** Returns every mapped method, read-only. It is empty until the dispatcher has started. */
  public Map<RequestMappingInfo, HandlerMethod> getHandlerMethods() {
    return handlerMethods;
  }

  @Override
  final List<Route> routes(Assembly assembly) {
    ControllerReader reader =
        new ControllerReader(assembly, suffixes ? extensions(assembly) : List.of());
    Set<String> seen = new HashSet<>();
    for (ApplicationContext context = assembly.context();
        context != null;
        context = inAncestors ? context.getParent() : null) {
      for (String name : context.getBeanDefinitionNames()) {
        Class<?> type = seen.add(name) ? context.getType(name) : null;
        if (type != null && Annotations.find(type, Controller.class) != null) {
          reader.read(type, new NamedBean(context, name), prefixFor(type));
        } else if (type != null) {
          Slips.warnIfMapped(type, assembly.problems());
        }
      }
    }
    handlerMethods = Collections.unmodifiableMap(reader.handlerMethods);
    if (log.isInfoEnabled() && !reader.routes.isEmpty()) {
      log.info("{}", table(reader.routes));
    }
    return reader.routes;
  }

  private static List<String> extensions(Assembly assembly) {
    List<String> extensions =
        assembly.servletMappings().stream()
            .filter(mapping -> mapping.startsWith("*."))
            .map(mapping -> mapping.substring(1))
            .toList();
    if (extensions.isEmpty() && !assembly.servletMappings().isEmpty()) {
      assembly
          .problems()
          .add(
              "Suffix pattern matching adds only extensions that the servlet is mapped to, such as *.do, and it has none. Remove the setting and put the extension in the route.");
    }
    return extensions;
  }

  private String prefixFor(Class<?> controller) {
    for (Map.Entry<String, Predicate<Class<?>>> prefix : pathPrefixes.entrySet()) {
      if (prefix.getValue().test(controller)) {
        return prefix.getKey();
      }
    }
    return "";
  }

  /** One line a route, in the order of the paths. */
  static String table(List<Route> routes) {
    Map<String, Route> byPath = new TreeMap<>();
    int width = 0;
    for (Route route : routes) {
      byPath.put(String.join(" ", route.pattern.text(), route.toString(), route.name()), route);
      width = Math.max(width, route.toString().length());
    }
    StringBuilder table = new StringBuilder("Routes:");
    for (Route route : byPath.values()) {
      String mapping = route.toString();
      table
          .append("\n  ")
          .append(mapping)
          .append(" ".repeat(width + 2 - mapping.length()))
          .append(route.name());
    }
    return table.toString();
  }
}
