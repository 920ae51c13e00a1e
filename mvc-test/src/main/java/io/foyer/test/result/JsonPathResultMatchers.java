package io.foyer.test.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.PathNotFoundException;
import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the part of a JSON body that a JsonPath expression selects. */
public final class JsonPathResultMatchers {
  private static final Object MISSING = new Object();

  private final String expression;
  private final JsonPath path;
  private final String prefix;
  private final String subject;

  JsonPathResultMatchers(String expression, String prefix) {
    this.expression = expression;
    this.path = JsonPath.compile(expression);
    this.prefix = prefix;
    this.subject = Expect.named("JSON path", expression);
  }

  /** Expects the body to start with a guard against script inclusion, and reads what follows. */
  public JsonPathResultMatchers prefix(String prefix) {
    return new JsonPathResultMatchers(expression, prefix);
  }

  /**
   * Expects a value. Numbers are compared by value, a number or boolean equals its text, and a list
   * of one, as a filter gives, stands for its element.
   */
  public ResultMatcher value(@Nullable Object expected) {
    return result -> {
      Object actual = required(result);
      if (actual instanceof List<?> list && list.size() == 1 && !(expected instanceof List)) {
        actual = list.get(0);
      }
      if (!alike(expected, actual)) {
        Expect.equal(subject, expected, actual);
      }
    };
  }

  public <T> ResultMatcher value(Matcher<? super T> matcher) {
    return result -> Expect.matches(subject, matcher, required(result));
  }

  /** Converts the value first, as from Integer to Long, and applies the matcher. */
  public <T> ResultMatcher value(Matcher<? super T> matcher, Class<T> type) {
    return result -> {
      Configuration configuration = Configuration.defaultConfiguration();
      Expect.matches(
          subject,
          matcher,
          configuration.mappingProvider().map(required(result), type, configuration));
    };
  }

  /** Expects a value other than null. */
  public ResultMatcher exists() {
    return result ->
        Expect.that(
            required(result) != null && selects(result), subject, "a value", required(result));
  }

  /** Expects no value, or null. */
  public ResultMatcher doesNotExist() {
    return result -> Expect.absent(subject, selects(result) ? read(result) : null);
  }

  /** Expects the path to be there, even if its value is null. */
  public ResultMatcher hasJsonPath() {
    return result -> Expect.present(subject, selects(result) ? path : null);
  }

  public ResultMatcher doesNotHaveJsonPath() {
    return result -> Expect.that(!selects(result), subject, "none", read(result));
  }

  /** Expects null, or an empty string, array or object. */
  public ResultMatcher isEmpty() {
    return result ->
        Expect.that(empty(required(result)), subject, "an empty value", required(result));
  }

  public ResultMatcher isNotEmpty() {
    return result ->
        Expect.that(
            !empty(required(result)), subject, "a value that is not empty", required(result));
  }

  public ResultMatcher isString() {
    return is(String.class, "a string");
  }

  public ResultMatcher isBoolean() {
    return is(Boolean.class, "a boolean");
  }

  public ResultMatcher isNumber() {
    return is(Number.class, "a number");
  }

  public ResultMatcher isArray() {
    return is(List.class, "an array");
  }

  public ResultMatcher isMap() {
    return is(Map.class, "an object");
  }

  private ResultMatcher is(Class<?> type, String description) {
    return result ->
        Expect.that(type.isInstance(required(result)), subject, description, required(result));
  }

  private static boolean alike(@Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null) {
      return false;
    }
    if (expected instanceof Number a && actual instanceof Number b) {
      return JsonComparison.sameNumber(a, b);
    }
    if (expected instanceof List<?> a && actual instanceof List<?> b) {
      return a.size() == b.size()
          && java.util.stream.IntStream.range(0, a.size())
              .allMatch(i -> Objects.equals(a.get(i), b.get(i)) || alike(a.get(i), b.get(i)));
    }
    return !(actual instanceof Map || actual instanceof List)
        && expected.toString().equals(actual.toString());
  }

  private static boolean empty(@Nullable Object value) {
    return value == null || value.equals("") || value.equals(List.of()) || value.equals(Map.of());
  }

  private boolean selects(MvcResult result) throws IOException {
    Object value = read(result);
    return value != MISSING && (path.isDefinite() || !List.of().equals(value));
  }

  private @Nullable Object required(MvcResult result) throws IOException {
    Object value = read(result);
    if (value == MISSING) {
      throw new AssertionError(subject + ": expected one but there is none");
    }
    return value;
  }

  private @Nullable Object read(MvcResult result) throws IOException {
    String body = result.getResponse().getContentAsString(UTF_8);
    Expect.that(body.startsWith(prefix), "Content", Expect.named("the prefix", prefix), body);
    String json = body.substring(prefix.length());
    if (json.isBlank()) {
      return MISSING;
    }
    try {
      // A plain text body is a value for "$", and has nothing under it.
      Object document =
          json.stripLeading().matches("(?s)[\\[{\"].*")
              ? JsonComparison.parseBody(json)
              : plain(json);
      return document == null ? MISSING : path.read(document);
    } catch (PathNotFoundException e) {
      return MISSING;
    }
  }

  private static @Nullable Object plain(String text) {
    return Configuration.defaultConfiguration().jsonProvider().parse(text);
  }
}
