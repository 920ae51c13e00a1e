package io.foyer.test.result;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the view that a handler chose. */
public final class ViewResultMatchers {
  ViewResultMatchers() {}

  public ResultMatcher name(String name) {
    return result -> Expect.equal("View name", name, nameIn(result));
  }

  public ResultMatcher name(Matcher<? super String> matcher) {
    return result -> Expect.matches("View name", matcher, nameIn(result));
  }

  private static @Nullable String nameIn(MvcResult result) {
    return Expect.present("View", result.getModelAndView()).getViewName();
  }
}
