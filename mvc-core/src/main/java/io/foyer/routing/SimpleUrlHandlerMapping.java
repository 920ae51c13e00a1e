package io.foyer.routing;

import io.foyer.core.internal.Mistake;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.path.UrlPattern;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;

/**
 * Maps path patterns to handlers, given as objects or bean names. The most specific pattern wins,
 * whatever the method. As in Spring MVC, {@code /*} here stands for every path that is left.
 */
public class SimpleUrlHandlerMapping extends AbstractHandlerMapping {
  private final Map<String, Object> urlMap = new LinkedHashMap<>();

  /** Creates an empty mapping. */
  public SimpleUrlHandlerMapping() {}

  /** Creates a mapping with these handlers. */
  public SimpleUrlHandlerMapping(Map<String, ?> urlMap) {
    this.urlMap.putAll(urlMap);
  }

  /** Creates a mapping with these handlers and this place among the mappings. */
  @SuppressWarnings("this-escape")
  public SimpleUrlHandlerMapping(Map<String, ?> urlMap, int order) {
    this(urlMap);
    super.setOrder(order);
  }

  /** Adds handlers by pattern. */
  public void setUrlMap(Map<String, ?> urlMap) {
    this.urlMap.putAll(urlMap);
  }

  /** Adds bean names by pattern. */
  public void setMappings(Properties mappings) {
    for (String pattern : new TreeSet<>(mappings.stringPropertyNames())) {
      urlMap.put(pattern, mappings.getProperty(pattern));
    }
  }

  /** Returns the handlers and bean names by pattern, as they were given. */
  public Map<String, ?> getUrlMap() {
    return urlMap;
  }

  @Override
  final List<Route> routes(Assembly assembly) {
    return routes(urlMap, assembly);
  }

  static List<Route> routes(Map<String, ?> urlMap, Assembly assembly) {
    Map<String, Route> routes = new LinkedHashMap<>();
    Route leftOver = null;
    for (Map.Entry<String, ?> entry : urlMap.entrySet()) {
      Object handler =
          resolve(entry.getValue(), "The handler for ".concat(entry.getKey()), assembly);
      try {
        UrlPattern pattern = UrlPattern.parse(entry.getKey());
        if (handler != null && pattern.text().equals("/*")) {
          leftOver = new Route(UrlPattern.parse("/**"), RouteConditions.ANY, handler, null);
        } else if (handler != null) {
          Route route = new Route(pattern, RouteConditions.ANY, handler, null);
          Route earlier = routes.putIfAbsent(pattern.text(), route);
          if (earlier != null && !earlier.sharesHandlerWith(route)) {
            throw new Mistake(
                pattern
                    + " leads to both "
                    + earlier.name()
                    + " and "
                    + route.name()
                    + ". Remove one.");
          }
        }
      } catch (Mistake mistake) {
        assembly.problems().add("A URL mapping: " + mistake.getMessage());
      }
    }
    if (leftOver != null) {
      routes.putIfAbsent("/**", leftOver);
    }
    return List.copyOf(routes.values());
  }
}
