package io.foyer.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A response, reduced to what the recordings hold: status, some headers, media type and body. */
final class Answer {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final String COMPARED =
      "location|allow|etag|cache-control|content-(disposition|range)|access-control-.*|x-app-.*";
  private static final String UNORDERED =
      "allow|access-control-(allow-(methods|headers)|expose-headers)";
  private static final Pattern CHARSET = Pattern.compile("charset=\"?([\\w-]+)");

  private final ObjectNode seen = JSON.createObjectNode();
  private final Case request;
  private final String origin;
  private final int status;

  /** {@code origin} is the scheme, host and port that the request went to. */
  Answer(Case request, String origin, int status, Map<String, List<String>> headers, byte[] body) {
    this.request = request;
    this.origin = origin;
    this.status = status;
    seen.put("status", status);
    String type = "none/none";
    for (Map.Entry<String, List<String>> header : headers.entrySet()) {
      String name = header.getKey().toLowerCase(Locale.ROOT);
      String value = portable(String.join(", ", header.getValue()));
      if (name.equals("content-type")) {
        type = value.toLowerCase(Locale.ROOT);
      } else if (name.matches(COMPARED) && !isIncidental(name, value)) {
        seen.put(name, normalise(name, value));
      }
    }
    if (status < 300 || (status >= 400 && request.comparesErrorBody())) {
      addBody(type, body);
    }
  }

  private String portable(String text) {
    return text.replaceAll(";jsessionid=[\\w.]+", "").replace(origin, "");
  }

  /** Headers that containers differ on, or that no application relies on. */
  private boolean isIncidental(String name, String value) {
    String path = request.path();
    return (name.matches("cache-control|etag|content-range")
            && (status >= 400 || path.startsWith("/default/")))
        || // Tomcat's file servlet makes up an ETag, and Jetty's does not.
        (name.equals("etag")
            && (request.asksForAFile() || path.startsWith("/static/") || path.startsWith("/js/")))
        || (name.equals("allow")
            && request.headers().stream()
                .anyMatch(header -> header.getKey().equals("Access-Control-Request-Method")))
        || value.equals("inline;filename=f.txt");
  }

  private String normalise(String name, String value) {
    if (name.equals("location")) {
      return absolute(value).replace("+", "%20");
    }
    return name.matches(UNORDERED)
        ? Arrays.stream(value.split(",", -1))
            .map(item -> item.strip().toLowerCase(Locale.ROOT))
            .sorted()
            .collect(joining(","))
        : value;
  }

  private String absolute(String location) {
    if (location.startsWith("//")) {
      return "http:" + location;
    }
    if (location.matches("(/|\\w+:).*")) {
      return location;
    }
    String base = request.target().split("\\?", 2)[0];
    return location.startsWith("?")
        ? base + location
        : URI.create(base).resolve(location).toString();
  }

  private void addBody(String type, byte[] body) {
    String kind = type.split(";", 2)[0].strip();
    boolean json = kind.contains("json");
    Matcher declared = CHARSET.matcher(type);
    String text =
        portable(
            new String(
                body,
                declared.find() ? Charset.forName(declared.group(1)) : json ? UTF_8 : ISO_8859_1));
    if (!text.isEmpty()) {
      seen.put("type", kind);
    }
    seen.set(
        "body",
        json && !text.isEmpty()
            ? parse(text)
            : new TextNode(kind.equals("text/html") ? Html.fold(text) : text));
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException notJson) {
      return new TextNode(text);
    }
  }

  Case request() {
    return request;
  }

  int status() {
    return status;
  }

  void assertIs(Answer expected) {
    assertSame(seen, expected.seen);
  }

  void assertIs(JsonNode expected) {
    assertSame(seen, expected);
  }

  /** Compares only the fields that {@code expected} names; null stands for one that is absent. */
  void assertHas(JsonNode expected) {
    ObjectNode named = JSON.createObjectNode();
    expected.fieldNames().forEachRemaining(name -> named.set(name, seen.get(name)));
    assertSame(named, expected);
  }

  private void assertSame(JsonNode actual, JsonNode expected) {
    assertThat(actual.equals(Answer::compareValues, expected))
        .withFailMessage("%s%n  expected %s%n  but was  %s", request, expected, actual)
        .isTrue();
  }

  private static int compareValues(JsonNode one, JsonNode other) {
    if (one.isNumber() && other.isNumber()) {
      return one.decimalValue().compareTo(other.decimalValue());
    }
    return one.equals(other) ? 0 : 1;
  }
}
