package io.foyer.routing;

import io.foyer.annotation.CrossOrigin;
import io.foyer.annotation.RequestBody;
import io.foyer.annotation.RequestMapping;
import io.foyer.core.internal.Annotations;
import io.foyer.core.internal.Methods;
import io.foyer.core.internal.Mistake;
import io.foyer.cors.CorsConfiguration;
import io.foyer.dispatch.HandlerMethod;
import io.foyer.dispatch.internal.Assembly;
import io.foyer.dispatch.internal.Endpoint;
import io.foyer.path.UrlPattern;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the annotations of controllers into routes, and has each mapped method planned. */
final class ControllerReader {
  final List<Route> routes = new ArrayList<>();
  final Map<RequestMappingInfo, HandlerMethod> handlerMethods = new LinkedHashMap<>();
  private final Assembly assembly;

  private final List<String> extensions;

  /** Routes that name no extension get each of these, such as {@code .do}. */
  ControllerReader(Assembly assembly, List<String> extensions) {
    this.assembly = assembly;
    this.extensions = extensions;
  }

  void read(Class<?> type, Supplier<?> bean, String prefix) {
    RequestMapping onClass = Annotations.find(type, RequestMapping.class);
    CrossOrigin classCors = Annotations.find(type, CrossOrigin.class);
    for (Method method : Methods.withStatic(type)) {
      RequestMapping onMethod = Annotations.find(method, type, RequestMapping.class);
      if (onMethod == null) {
        continue;
      }
      try {
        List<UrlPattern> patterns =
            patterns(prefix, onClass == null ? new String[0] : onClass.path(), onMethod.path());
        RouteConditions conditions = RouteConditions.of(onClass, onMethod, false);
        if (!conditions.consumes().isEmpty() && hasOptionalBody(method, type)) {
          conditions = RouteConditions.of(onClass, onMethod, true);
        }
        Slips.warnOfMapping(method, type, patterns, conditions, assembly.problems());
        HandlerMethod handler =
            assembly
                .planner()
                .plan(
                    new Endpoint(
                        new HandlerMethod(type, bean, method),
                        patterns,
                        conditions.produces().wanted()));
        CrossOrigin methodCors = Annotations.find(method, type, CrossOrigin.class);
        CorsConfiguration cors =
            classCors == null && methodCors == null
                ? null
                : new CrossOrigins(this::resolve).read(classCors, methodCors, conditions.verbs());
        handlerMethods.put(
            new RequestMappingInfo(name(onClass, onMethod), patterns, conditions), handler);
        for (UrlPattern pattern : patterns) {
          routes.add(new Route(pattern, conditions, handler, cors));
        }
      } catch (Mistake mistake) {
        assembly.problems().add(Route.place(method, type) + ": " + mistake.getMessage());
      }
    }
  }

  private static String name(@Nullable RequestMapping onClass, RequestMapping onMethod) {
    String outer = onClass == null ? "" : onClass.name();
    return String.join(
        outer.isEmpty() || onMethod.name().isEmpty() ? "" : "#", outer, onMethod.name());
  }

  private List<UrlPattern> patterns(String prefix, String[] ofClass, String[] ofMethod) {
    Map<String, UrlPattern> patterns = new LinkedHashMap<>();
    for (String outer : ofClass.length == 0 ? new String[] {""} : ofClass) {
      for (String inner : ofMethod.length == 0 ? new String[] {""} : ofMethod) {
        UrlPattern pattern =
            UrlPattern.parse(combine(resolve(prefix), combine(resolve(outer), resolve(inner))));
        for (UrlPattern served : withExtensions(pattern)) {
          patterns.putIfAbsent(served.text(), served);
        }
      }
    }
    return List.copyOf(patterns.values());
  }

  /** Keeps the bare pattern too if the servlet has other mappings, by which it may be reached. */
  private List<UrlPattern> withExtensions(UrlPattern pattern) {
    String text = pattern.text();
    String last = text.substring(text.lastIndexOf('/') + 1);
    if (extensions.isEmpty() || last.isEmpty() || last.contains(".") || last.contains("*")) {
      return List.of(pattern);
    }
    List<UrlPattern> served = new ArrayList<>();
    if (assembly.servletMappings().size() > extensions.size()) {
      served.add(pattern);
    }
    extensions.forEach(extension -> served.add(UrlPattern.parse(text + extension)));
    return served;
  }

  private String resolve(String text) {
    try {
      return text.contains("${")
          ? assembly.context().getEnvironment().resolveRequiredPlaceholders(text)
          : text;
    } catch (IllegalArgumentException unresolved) {
      throw new Mistake(String.valueOf(unresolved.getMessage()));
    }
  }

  /**
   * Appends a method's pattern to that of its class. The method's takes the place of a last {@code
   * *} or {@code **}, and takes on the extension of a pattern such as {@code /*.do}.
   */
  static String combine(String ofClass, String ofMethod) {
    if (ofClass.isEmpty() || ofMethod.isEmpty()) {
      return ofClass.concat(ofMethod);
    }
    String outer = ofClass.startsWith("/") ? ofClass : "/" + ofClass;
    String inner = ofMethod.startsWith("/") ? ofMethod : "/" + ofMethod;
    if (outer.indexOf('{') < 0
        && outer.indexOf('*') >= 0
        && !outer.equals(inner)
        && UrlPattern.parse(outer).matches(inner)) {
      return inner;
    } else if (outer.endsWith("/") || outer.endsWith("/*") || outer.endsWith("/**")) {
      return outer.substring(0, outer.lastIndexOf('/')).concat(inner);
    }
    int starDot = outer.indexOf('{') < 0 ? outer.indexOf("*.") : -1;
    if (starDot < 0) {
      return outer.concat(inner);
    }
    String extension = outer.substring(starDot + 1);
    int dot = inner.indexOf('.');
    if (dot >= 0 && !inner.endsWith(".*") && !extension.equals(".*")) {
      throw new Mistake(
          "\""
              + ofClass
              + "\" on the class and \""
              + ofMethod
              + "\" on the method name different extensions.");
    }
    return extension.equals(".*") ? inner : (dot < 0 ? inner : inner.substring(0, dot)) + extension;
  }

  private static boolean hasOptionalBody(Method method, Class<?> type) {
    for (int i = 0; i < method.getParameterCount(); i++) {
      RequestBody body =
          Annotations.find(Annotations.ofParameter(method, i, type), RequestBody.class);
      if (body != null) {
        return !body.required();
      }
    }
    return false;
  }
}
