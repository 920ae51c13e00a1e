package io.foyer.test;

/** What a test can do with a request that has been performed. */
public interface ResultActions {
  /** Checks an expectation. A failure's message ends with an account of the whole exchange. */
  ResultActions andExpect(ResultMatcher matcher) throws Exception;

  /** Checks every expectation, and reports all that fail. */
  ResultActions andExpectAll(ResultMatcher... matchers) throws Exception;

  ResultActions andDo(ResultHandler handler) throws Exception;

  MvcResult andReturn();
}
