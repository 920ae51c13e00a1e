package io.foyer.test;

/** An expectation on a result. */
@FunctionalInterface
public interface ResultMatcher {
  /** Throws {@link AssertionError} if the expectation is not met. */
  void match(MvcResult result) throws Exception;

  /** All of the expectations, stopping at the first that fails. */
  static ResultMatcher matchAll(ResultMatcher... matchers) {
    return result -> {
      for (ResultMatcher matcher : matchers) {
        matcher.match(result);
      }
    };
  }
}
