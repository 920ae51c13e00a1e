package io.foyer.test.result;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import io.foyer.test.mock.MockHttpServletRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpSession;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the request and its session, as the application left them. */
public final class RequestResultMatchers {
  RequestResultMatchers() {}

  public ResultMatcher asyncStarted() {
    return result -> Expect.equal("Async started", true, wentAsync(result));
  }

  public ResultMatcher asyncNotStarted() {
    return result -> Expect.equal("Async started", false, wentAsync(result));
  }

  /** Waits for an async handler, and expects the value or exception that it came to. */
  public ResultMatcher asyncResult(@Nullable Object expected) {
    return ResultMatcher.matchAll(
        asyncStarted(), result -> Expect.equal("Async result", expected, result.getAsyncResult()));
  }

  public <T> ResultMatcher asyncResult(Matcher<? super T> matcher) {
    return ResultMatcher.matchAll(
        asyncStarted(), result -> Expect.matches("Async result", matcher, result.getAsyncResult()));
  }

  public ResultMatcher attribute(String name, @Nullable Object value) {
    return result ->
        Expect.equal(
            Expect.named("Request attribute", name), value, result.getRequest().getAttribute(name));
  }

  public <T> ResultMatcher attribute(String name, Matcher<? super T> matcher) {
    return result ->
        Expect.matches(
            Expect.named("Request attribute", name),
            matcher,
            result.getRequest().getAttribute(name));
  }

  public ResultMatcher sessionAttribute(String name, @Nullable Object value) {
    return result -> Expect.equal(subject(name), value, inSession(result, name));
  }

  public <T> ResultMatcher sessionAttribute(String name, Matcher<? super T> matcher) {
    return result -> Expect.matches(subject(name), matcher, inSession(result, name));
  }

  public ResultMatcher sessionAttributeDoesNotExist(String... names) {
    return result -> {
      for (String name : names) {
        Expect.absent(subject(name), inSession(result, name));
      }
    };
  }

  private static String subject(String name) {
    return Expect.named("Session attribute", name);
  }

  private static @Nullable Object inSession(MvcResult result, String name) {
    HttpSession session = result.getRequest().getSession(false);
    return session == null ? null : session.getAttribute(name);
  }

  /** True also when the work was so quick that it has already completed. */
  private static boolean wentAsync(MvcResult result) {
    MockHttpServletRequest request = result.getRequest();
    return request.isAsyncStarted()
        || (request.getAsyncContext() != null
            && request.getDispatcherType() != DispatcherType.ASYNC);
  }
}
