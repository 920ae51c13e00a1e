package io.foyer.routing;

import io.foyer.annotation.RequestMapping;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Problems;
import io.foyer.core.internal.Sources;
import io.foyer.path.Overlap;
import io.foyer.path.UrlPattern;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Warns of mappings that are legal, but will not do what their author meant. */
final class Slips {
  private Slips() {}

  /** For a bean that is not a controller. */
  static void warnIfMapped(Class<?> type, Problems problems) {
    if (type.isInterface()
        || type.getClassLoader() == null
        || type.getProtectionDomain() == Slips.class.getProtectionDomain()) {
      return;
    }
    try {
      for (Method method : Methods.withStatic(type)) {
        if (Annotations.find(method.getDeclaredAnnotations(), RequestMapping.class) != null) {
          problems.warn(
              Sources.describe(method)
                  + " has a mapping, but "
                  + type.getSimpleName()
                  + " is not a controller, so no request reaches it. Add @Controller or @RestController to the class.");
          return;
        }
      }
    } catch (LinkageError optionalDependency) {
      // A library's bean may mention classes that are absent. It is no would-be controller.
    }
  }

  static void warnOfMapping(
      Method method,
      Class<?> type,
      List<UrlPattern> patterns,
      RouteConditions conditions,
      Problems problems) {
    for (UrlPattern pattern : patterns) {
      String text = pattern.narrowings() > 0 ? "" : pattern.text(); // a regex may hold anything
      int query = text.indexOf('?');
      if (text.contains("//")) {
        problems.warn(
            Route.place(method, type)
                + ": no request can reach "
                + text
                + ", because a path is matched with single slashes. Remove one.");
      } else if (query >= 0 && text.indexOf('=', query) >= 0) {
        problems.warn(
            Route.place(method, type)
                + ": "
                + text
                + " does not match a query, because ? stands for one character of the path. Use params or @RequestParam.");
      }
    }
    for (FieldRule rule : conditions.fields()) {
      String correction = rule.correction();
      if (correction != null) {
        problems.warn(
            Route.place(method, type)
                + ": the condition \""
                + rule.text()
                + "\" tests a "
                + (rule.isHeader() ? "header" : "parameter")
                + " named \""
                + rule.name()
                + "\""
                + (rule.value() == null ? "" : " for the value \"" + rule.value() + "\"")
                + ". Did you mean \""
                + correction
                + "\"?");
      }
    }
    int mappings = 0;
    for (Annotation annotation : method.getDeclaredAnnotations()) {
      mappings +=
          annotation instanceof RequestMapping
                  || annotation.annotationType().isAnnotationPresent(RequestMapping.class)
              ? 1
              : 0;
    }
    if (mappings > 1) {
      problems.warn(
          Route.place(method, type)
              + " has "
              + mappings
              + " mapping annotations, and only one counts."
              + " Use one @RequestMapping with several paths or methods.");
    }
  }

  /** A servlet on {@code /} or {@code /prefix/*} can see any path; one on {@code *.do} cannot. */
  static void warnOfUnreachable(
      List<Route> routes, List<String> servletMappings, Problems problems) {
    List<UrlPattern> served = new ArrayList<>();
    for (String mapping : servletMappings) {
      if (mapping.equals("/")
          || mapping.endsWith("/*")
          || mapping.indexOf('{') >= 0
          || mapping.indexOf('}') >= 0) {
        return;
      }
      served.add(UrlPattern.parse(mapping.startsWith("*.") ? "/**/" + mapping : mapping));
    }
    for (Route route : routes) {
      boolean reachable = served.isEmpty() || route.pattern.narrowings() > 0;
      for (int i = 0; i < served.size() && !reachable; i++) {
        reachable =
            route.pattern.isLiteral()
                ? served.get(i).matches(route.pattern.text())
                : !Overlap.examples(served.get(i), route.pattern, 0).isEmpty();
      }
      if (!reachable) {
        problems.warn(
            route.place()
                + ": no request can reach "
                + route.pattern
                + ", because the servlet is mapped to "
                + String.join(" and ", servletMappings)
                + ". Change the path, map the servlet to /, or switch on suffix pattern matching.");
      }
    }
  }
}
