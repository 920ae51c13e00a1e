package io.foyer.routing;

import io.foyer.annotation.RequestMethod;
import io.foyer.http.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A made-up request that carries only the parameters and headers that one route asks for. */
final class Probe extends Question {
  private final RequestMethod method;
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final @Nullable MediaType contentType;
  private final MediaType accept;

  Probe(
      RequestMethod method,
      RouteConditions asked,
      @Nullable MediaType contentType,
      MediaType accept) {
    super(Verbs.of(method.name()), false);
    this.method = method;
    this.contentType = contentType;
    this.accept = accept;
    for (FieldRule rule : asked.fields()) {
      Map<String, String> fields = rule.isHeader() ? headers : parameters;
      if (!rule.negated() && rule.value() != null) {
        fields.put(rule.name(), rule.value());
      } else if (!rule.negated()) {
        fields.putIfAbsent(rule.name(), rule.isHeader() ? "any" : "");
      }
    }
  }

  /** Every ordinary request that both accept, the plainest first. */
  static List<Probe> acceptedBy(RouteConditions a, RouteConditions b) {
    List<@Nullable MediaType> bodies = new ArrayList<>();
    bodies.add(null);
    bodies.addAll(examples(a.consumes(), b.consumes()));
    List<MediaType> accepts = new ArrayList<>(List.of(MediaType.ALL));
    accepts.addAll(examples(a.produces(), b.produces()));
    List<Probe> probes = new ArrayList<>();
    for (RequestMethod method : RequestMethod.values()) {
      for (RouteConditions asked : a.fields().isEmpty() ? List.of(b) : List.of(a, b)) {
        for (MediaType body : bodies) {
          for (MediaType accept : accepts) {
            Probe probe = new Probe(method, asked, body, accept);
            if (a.accept(probe) && b.accept(probe)) {
              probes.add(probe);
            }
          }
        }
      }
    }
    return probes;
  }

  /** Whether a request that has only what one of them asks for also satisfies the other. */
  static boolean satisfiesBoth(RouteConditions a, RouteConditions b) {
    return b.unmetField(new Probe(RequestMethod.GET, a, null, MediaType.ALL)) == null
        || a.unmetField(new Probe(RequestMethod.GET, b, null, MediaType.ALL)) == null;
  }

  private static Set<MediaType> examples(MediaRules a, MediaRules b) {
    Set<MediaType> examples = new LinkedHashSet<>();
    for (MediaRules rules : List.of(a, b)) {
      for (MediaType type : rules.wanted()) {
        examples.add(
            type.isConcrete()
                ? type
                : MediaType.parseMediaType(type.toString().replace("*", "example")));
      }
    }
    examples.add(new MediaType("example", "example")); // a type that no route names
    return examples;
  }

  /** For example {@code POST /in?draft with Content-Type: text/plain}. */
  String describe(String path) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    parameters.forEach((name, value) -> query.add(value.isEmpty() ? name : name + "=" + value));
    StringJoiner with = new StringJoiner(" and ", " with ", "").setEmptyValue("");
    headers.forEach((name, value) -> with.add(name + ": " + value));
    if (contentType != null) {
      with.add("Content-Type: " + contentType);
    }
    if (!accept.isWildcardType()) {
      with.add("Accept: " + accept);
    }
    return method + " " + path + query + with;
  }

  @Override
  @Nullable String parameter(String name) {
    return parameters.get(name);
  }

  @Override
  @Nullable String header(String name) {
    return headers.get(name);
  }

  @Override
  boolean hasBody() {
    return contentType != null;
  }

  @Override
  MediaType contentType() {
    return contentType == null ? MediaType.APPLICATION_OCTET_STREAM : contentType;
  }

  @Override
  List<MediaType> acceptable() {
    return List.of(accept);
  }
}
