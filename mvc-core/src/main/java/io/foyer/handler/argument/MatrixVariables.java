package io.foyer.handler.argument;

import io.foyer.dispatch.internal.CanonicalPath;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.MatchedPattern;
import io.foyer.error.ServletRequestBindingException;
import io.foyer.util.LinkedMultiValueMap;
import io.foyer.util.MultiValueMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code ;name=a,b} parameters of the path segments that hold a path variable. */
final class MatrixVariables {
  private MatrixVariables() {}

  static String @Nullable [] one(String name, @Nullable String pathVariable, Exchange exchange)
      throws ServletRequestBindingException {
    List<String> found = null;
    for (MultiValueMap<String, String> segment : bySegment(pathVariable, exchange)) {
      if (found != null && segment.containsKey(name)) {
        throw new ServletRequestBindingException(
            "Matrix variable '" + name + "' is in more than one path segment.");
      }
      found = segment.getOrDefault(name, found);
    }
    return found == null ? null : found.toArray(new String[0]);
  }

  static MultiValueMap<String, String> all(@Nullable String pathVariable, Exchange exchange) {
    MultiValueMap<String, String> all = new LinkedMultiValueMap<>();
    for (MultiValueMap<String, String> segment : bySegment(pathVariable, exchange)) {
      all.addAll(segment);
    }
    return all;
  }

  private static Collection<MultiValueMap<String, String>> bySegment(
      @Nullable String pathVariable, Exchange exchange) {
    MatchedPattern pattern = exchange.pattern();
    Map<Integer, MultiValueMap<String, String>> found = new TreeMap<>();
    if (pattern != null) {
      String uri = exchange.request().getRequestURI();
      List<String> segments = CanonicalPath.segments(uri);
      int prefix = depth(CanonicalPath.of(uri)) - depth(exchange.path());
      for (String variable :
          pathVariable == null ? pattern.variableNames() : List.of(pathVariable)) {
        int index = pattern.segmentOf(variable);
        if (index >= 0 && prefix >= 0 && prefix + index < segments.size()) {
          found.put(index, parse(segments.get(prefix + index)));
        }
      }
    }
    return found.values();
  }

  private static int depth(String path) {
    return (int) path.chars().filter(c -> c == '/').count() - (path.endsWith("/") ? 1 : 0);
  }

  private static MultiValueMap<String, String> parse(String segment) {
    MultiValueMap<String, String> variables = new LinkedMultiValueMap<>();
    String[] parameters = segment.split(";", -1);
    for (int i = 1; i < parameters.length; i++) {
      String[] pair = parameters[i].split("=", 2);
      if (!pair[0].isEmpty() && !pair[0].equalsIgnoreCase("jsessionid")) {
        for (String value : pair.length == 1 ? new String[] {""} : pair[1].split(",", -1)) {
          variables.add(CanonicalPath.decode(pair[0]), CanonicalPath.decode(value));
        }
      }
    }
    return variables;
  }
}
