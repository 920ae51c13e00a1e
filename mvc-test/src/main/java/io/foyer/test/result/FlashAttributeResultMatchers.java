package io.foyer.test.result;

import io.foyer.test.ResultMatcher;
import org.hamcrest.Matcher;
import org.jspecify.annotations.Nullable;

/** Expectations on the flash attributes left for the next request. */
public final class FlashAttributeResultMatchers {
  FlashAttributeResultMatchers() {}

  public ResultMatcher attribute(String name, @Nullable Object value) {
    return result -> Expect.equal(subject(name), value, result.getFlashMap().get(name));
  }

  public <T> ResultMatcher attribute(String name, Matcher<? super T> matcher) {
    return result -> Expect.matches(subject(name), matcher, result.getFlashMap().get(name));
  }

  public ResultMatcher attributeExists(String... names) {
    return result -> {
      for (String name : names) {
        Expect.present(subject(name), result.getFlashMap().get(name));
      }
    };
  }

  public ResultMatcher attributeCount(int count) {
    return result ->
        Expect.that(
            result.getFlashMap().size() == count,
            "Flash attributes",
            Integer.toString(count),
            result.getFlashMap().keySet());
  }

  private static String subject(String name) {
    return Expect.named("Flash attribute", name);
  }
}
