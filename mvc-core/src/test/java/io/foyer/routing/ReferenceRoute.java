package io.foyer.routing;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The rules of routing, written the slow and obvious way, sharing no code with the product. */
record ReferenceRoute(
    String methods, String path, String params, String consumes, String produces) {

  record Request(
      String method, Map<String, String> parameters, String contentType, String accept) {}

  Pattern regex() {
    return Pattern.compile(
        path.replace("/**", "#")
            .replaceAll("/\\*$", "/~")
            .replaceAll("/(\\*|\\{\\w+})(?=[/#]|$)", "/[^/]+")
            .replace("*", "~")
            .replace("?", "[^/]")
            .replace("~", "[^/]*")
            .replace("#", "(/.*)?"));
  }

  boolean accepts(Request request) {
    boolean verb =
        methods.isEmpty()
            || methods.contains(request.method)
            || (request.method.equals("HEAD") && methods.contains("GET"));
    return verb
        && Sample.words(params).stream().allMatch(rule -> holds(rule, request.parameters))
        && (consumes.isEmpty() || bodyFit(request) > 0)
        && (produces.isEmpty()
            || request.accept.equals("*/*")
            || produces.contains(request.accept));
  }

  private static boolean holds(String rule, Map<String, String> parameters) {
    return switch (rule) {
      case "p", "q" -> parameters.containsKey(rule);
      case "!p" -> !parameters.containsKey("p");
      case "p=1" -> "1".equals(parameters.get("p"));
      default -> throw new IllegalArgumentException(rule);
    };
  }

  /** The parameters of a request that was meant for this route. */
  Map<String, String> askedFor() {
    Map<String, String> parameters = new HashMap<>();
    Sample.words(params).stream()
        .filter(rule -> !rule.startsWith("!"))
        .forEach(rule -> parameters.put(rule.substring(0, 1), rule.endsWith("=1") ? "1" : ""));
    return parameters;
  }

  private int bodyFit(Request request) {
    return consumes.contains(request.contentType)
        ? 2
        : consumes.contains("text/*") && request.contentType.startsWith("text/") ? 1 : 0;
  }

  /** Compared item by item; lower is better. */
  int[] merit(Request request) {
    String shape = path.replace("**", "#").replaceAll("\\{\\w+}", "%");
    boolean open = shape.contains("#");
    boolean literal = shape.matches("[a-z/]*");
    int cost = shape.chars().map(c -> c == '*' ? 100 : c == '%' ? 1 : 0).sum();
    int offer =
        request.accept.equals("*/*")
            ? (produces.isEmpty() ? 0 : produces.charAt("text/".length()))
            : (produces.isEmpty() ? 1 : 0);
    return new int[] {
      literal ? 0 : open ? 2 : 1,
      open ? -shape.length() : cost,
      open ? cost : -shape.length(),
      -Sample.words(params).size(),
      params.contains("=") ? 0 : 1,
      -bodyFit(request),
      offer,
      methods.contains(request.method) ? 0 : methods.isEmpty() ? 2 : 1
    };
  }
}
