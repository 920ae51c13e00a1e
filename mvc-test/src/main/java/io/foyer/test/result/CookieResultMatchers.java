package io.foyer.test.result;

import static java.util.Objects.requireNonNullElse;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import jakarta.servlet.http.Cookie;
import java.util.function.Function;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the cookies that a response sets. All but one need the cookie to exist. */
public final class CookieResultMatchers {
  CookieResultMatchers() {}

  public ResultMatcher exists(String name) {
    return result -> cookie(result, name);
  }

  public ResultMatcher doesNotExist(String name) {
    return result -> {
      Cookie cookie = result.getResponse().getCookie(name);
      Expect.absent(
          Expect.named("Cookie", name),
          cookie == null ? null : requireNonNullElse(cookie.getValue(), ""));
    };
  }

  public ResultMatcher value(String name, @Nullable String value) {
    return equal(name, "Value", Cookie::getValue, value);
  }

  public ResultMatcher value(String name, Matcher<? super String> matcher) {
    return matches(name, "Value", Cookie::getValue, matcher);
  }

  public ResultMatcher maxAge(String name, int seconds) {
    return equal(name, "Max-Age", Cookie::getMaxAge, seconds);
  }

  public ResultMatcher maxAge(String name, Matcher<? super Integer> matcher) {
    return matches(name, "Max-Age", Cookie::getMaxAge, matcher);
  }

  public ResultMatcher path(String name, @Nullable String path) {
    return attribute(name, "Path", path);
  }

  public ResultMatcher path(String name, Matcher<? super String> matcher) {
    return attribute(name, "Path", matcher);
  }

  public ResultMatcher domain(String name, @Nullable String domain) {
    return attribute(name, "Domain", domain);
  }

  public ResultMatcher domain(String name, Matcher<? super String> matcher) {
    return attribute(name, "Domain", matcher);
  }

  public ResultMatcher sameSite(String name, @Nullable String sameSite) {
    return attribute(name, "SameSite", sameSite);
  }

  public ResultMatcher sameSite(String name, Matcher<? super String> matcher) {
    return attribute(name, "SameSite", matcher);
  }

  public ResultMatcher secure(String name, boolean secure) {
    return equal(name, "Secure", Cookie::getSecure, secure);
  }

  public ResultMatcher httpOnly(String name, boolean httpOnly) {
    return equal(name, "HttpOnly", Cookie::isHttpOnly, httpOnly);
  }

  public ResultMatcher partitioned(String name, boolean partitioned) {
    return equal(
        name, "Partitioned", cookie -> cookie.getAttribute("Partitioned") != null, partitioned);
  }

  public ResultMatcher attribute(String name, String attribute, @Nullable String value) {
    return equal(name, attribute, cookie -> cookie.getAttribute(attribute), value);
  }

  public ResultMatcher attribute(String name, String attribute, Matcher<? super String> matcher) {
    return matches(name, attribute, cookie -> cookie.getAttribute(attribute), matcher);
  }

  private static ResultMatcher equal(
      String name, String property, Function<Cookie, ?> getter, @Nullable Object expected) {
    return result ->
        Expect.equal(
            property + " of " + Expect.named("cookie", name),
            expected,
            getter.apply(cookie(result, name)));
  }

  private static ResultMatcher matches(
      String name, String property, Function<Cookie, ?> getter, Matcher<?> matcher) {
    return result ->
        Expect.matches(
            property + " of " + Expect.named("cookie", name),
            matcher,
            getter.apply(cookie(result, name)));
  }

  private static Cookie cookie(MvcResult result, String name) {
    return Expect.present(Expect.named("Cookie", name), result.getResponse().getCookie(name));
  }
}
