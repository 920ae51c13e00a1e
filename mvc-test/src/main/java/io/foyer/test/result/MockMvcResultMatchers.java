package io.foyer.test.result;

import io.foyer.http.UriComponentsBuilder;
import io.foyer.test.ResultMatcher;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.xpath.XPathExpressionException;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** The start of every expectation. Import these methods statically. */
public final class MockMvcResultMatchers {
  private static final String FORWARDED = "Forwarded URL";
  private static final String REDIRECTED = "Redirected URL";

  private MockMvcResultMatchers() {}

  public static StatusResultMatchers status() {
    return new StatusResultMatchers();
  }

  public static HeaderResultMatchers header() {
    return new HeaderResultMatchers();
  }

  public static CookieResultMatchers cookie() {
    return new CookieResultMatchers();
  }

  public static ContentResultMatchers content() {
    return new ContentResultMatchers();
  }

  public static ViewResultMatchers view() {
    return new ViewResultMatchers();
  }

  public static ModelResultMatchers model() {
    return new ModelResultMatchers();
  }

  public static FlashAttributeResultMatchers flash() {
    return new FlashAttributeResultMatchers();
  }

  public static RequestResultMatchers request() {
    return new RequestResultMatchers();
  }

  public static HandlerResultMatchers handler() {
    return new HandlerResultMatchers();
  }

  public static ResultMatcher forwardedUrl(@Nullable String url) {
    return result -> Expect.equal(FORWARDED, url, result.getResponse().getForwardedUrl());
  }

  /** Expects a forward to the URL that the template expands to. */
  public static ResultMatcher forwardedUrlTemplate(String template, Object... variables) {
    return forwardedUrl(expand(template, variables));
  }

  /** Expects a forward to a URL that fits a pattern with {@code ?}, {@code *} or {@code **}. */
  public static ResultMatcher forwardedUrlPattern(String pattern) {
    return result -> fits(FORWARDED, pattern, result.getResponse().getForwardedUrl());
  }

  public static ResultMatcher redirectedUrl(@Nullable String url) {
    return result -> Expect.equal(REDIRECTED, url, result.getResponse().getRedirectedUrl());
  }

  /** Expects a redirect to the URL that the template expands to. */
  public static ResultMatcher redirectedUrlTemplate(String template, Object... variables) {
    return redirectedUrl(expand(template, variables));
  }

  /** Expects a redirect to a URL that fits a pattern with {@code ?}, {@code *} or {@code **}. */
  public static ResultMatcher redirectedUrlPattern(String pattern) {
    return result -> fits(REDIRECTED, pattern, result.getResponse().getRedirectedUrl());
  }

  /** Selects part of a JSON body. Arguments fill the expression as in {@link String#format}. */
  public static JsonPathResultMatchers jsonPath(String expression, Object... arguments) {
    return new JsonPathResultMatchers(fill(expression, arguments), "");
  }

  public static <T> ResultMatcher jsonPath(String expression, Matcher<? super T> matcher) {
    return jsonPath(expression).value(matcher);
  }

  public static <T> ResultMatcher jsonPath(
      String expression, Matcher<? super T> matcher, Class<T> type) {
    return jsonPath(expression).value(matcher, type);
  }

  /** Selects part of an XML body. Arguments fill the expression as in {@link String#format}. */
  public static XpathResultMatchers xpath(String expression, Object... arguments)
      throws XPathExpressionException {
    return xpath(expression, Map.of(), arguments);
  }

  /** Selects part of an XML body, with the namespace URI of each prefix in the expression. */
  public static XpathResultMatchers xpath(
      String expression, Map<String, String> namespaces, Object... arguments)
      throws XPathExpressionException {
    return new XpathResultMatchers(fill(expression, arguments), namespaces);
  }

  private static String fill(String expression, Object[] arguments) {
    return arguments.length == 0 ? expression : expression.formatted(arguments);
  }

  private static String expand(String template, Object[] variables) {
    return UriComponentsBuilder.fromUriString(template)
        .buildAndExpand(variables)
        .encode()
        .toUriString();
  }

  private static String toRegex(String pattern) {
    return Pattern.compile("/\\*\\*(?=/|$)|^\\*\\*|\\{[^/]*?}|.")
        .matcher(pattern)
        .results()
        .map(
            token ->
                switch (token.group()) {
                  case "/**" -> "(/.*)?";
                  case "**" -> ".*";
                  case "*" -> "[^/]*";
                  case "?" -> "[^/]";
                  default ->
                      token.group().matches("\\{.*}") ? "[^/]*" : Pattern.quote(token.group());
                })
        .collect(Collectors.joining());
  }

  private static void fits(String subject, String pattern, @Nullable String url) {
    Expect.that(
        url != null && url.matches(toRegex(pattern)),
        subject,
        "a match for " + Expect.show(pattern),
        url);
  }
}
