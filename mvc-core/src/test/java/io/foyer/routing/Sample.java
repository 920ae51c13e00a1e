package io.foyer.routing;

import io.foyer.http.MediaType;
import io.foyer.path.UrlPattern;
import java.util.List;
import java.util.Map;

/** A request for tests of the table, with no servlet behind it. */
final class Sample extends Question {
  private final Map<String, String> parameters;
  private final String contentType;
  private final String accept;

  Sample(String method, Map<String, String> parameters, String contentType, String accept) {
    super(Verbs.of(method), false);
    this.parameters = parameters;
    this.contentType = contentType;
    this.accept = accept;
  }

  static Sample of(String method) {
    return new Sample(method, Map.of(), "application/octet-stream", "*/*");
  }

  /** Lists are separated by spaces. */
  static Route route(
      String methods, String pattern, String params, String consumes, String produces) {
    int verbs = words(methods).stream().mapToInt(Verbs::of).sum();
    List<FieldRule> fields =
        words(params).stream().map(text -> FieldRule.parse(text, false)).toList();
    RouteConditions conditions =
        new RouteConditions(
            verbs,
            fields,
            MediaRules.parse(words(consumes)),
            MediaRules.parse(words(produces)),
            false);
    return new Route(UrlPattern.parse(pattern), conditions, new Object(), null);
  }

  static Route route(String methods, String pattern) {
    return route(methods, pattern, "", "", "");
  }

  static List<String> words(String text) {
    return text == null || text.isEmpty() ? List.of() : List.of(text.split(" "));
  }

  @Override
  String parameter(String name) {
    return parameters.get(name);
  }

  @Override
  String header(String name) {
    return name.equals("Content-Type") ? contentType : null;
  }

  @Override
  boolean hasBody() {
    return true;
  }

  @Override
  MediaType contentType() {
    return MediaType.parseMediaType(contentType);
  }

  @Override
  List<MediaType> acceptable() {
    return MediaType.parseMediaTypes(accept);
  }
}
