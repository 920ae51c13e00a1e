package io.foyer.test.result;

import io.foyer.dispatch.HandlerMethod;
import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import java.lang.reflect.Method;
import org.hamcrest.Matcher;

/** Expectations on the handler that was chosen. */
public final class HandlerResultMatchers {
  HandlerResultMatchers() {}

  /** Expects the class of the controller, or of the handler itself if it is not a method. */
  public ResultMatcher handlerType(Class<?> type) {
    return result -> {
      Object handler = Expect.present("Handler", result.getHandler());
      Expect.equal(
          "Handler type",
          type,
          handler instanceof HandlerMethod method ? method.getBeanType() : handler.getClass());
    };
  }

  public ResultMatcher methodName(String name) {
    return result -> Expect.equal("Handler method", name, methodIn(result).getName());
  }

  public ResultMatcher methodName(Matcher<? super String> matcher) {
    return result -> Expect.matches("Handler method", matcher, methodIn(result).getName());
  }

  public ResultMatcher method(Method method) {
    return result -> Expect.equal("Handler method", method, methodIn(result));
  }

  private static Method methodIn(MvcResult result) {
    Object handler = Expect.present("Handler", result.getHandler());
    if (handler instanceof HandlerMethod method) {
      return method.getMethod();
    }
    throw Expect.failure("Handler", "an annotated method", handler.getClass().getName());
  }
}
