package io.foyer.test.internal;

import io.foyer.test.MvcResult;
import io.foyer.test.ResultActions;
import io.foyer.test.ResultHandler;
import io.foyer.test.ResultMatcher;
import java.util.ArrayList;
import java.util.List;

/** Checks expectations on one result, and tells the whole story when one fails. */
public record Expectations(MvcResult result) implements ResultActions {
  @Override
  public ResultActions andExpect(ResultMatcher matcher) throws Exception {
    try {
      matcher.match(result);
      return this;
    } catch (AssertionError failure) {
      throw new AssertionError(withReport(String.valueOf(failure.getMessage())), failure);
    }
  }

  @Override
  public ResultActions andExpectAll(ResultMatcher... matchers) throws Exception {
    List<Throwable> failures = new ArrayList<>();
    for (ResultMatcher matcher : matchers) {
      try {
        matcher.match(result);
      } catch (AssertionError | Exception failure) {
        failures.add(failure);
      }
    }
    if (failures.isEmpty()) {
      return this;
    }
    StringBuilder message =
        new StringBuilder(failures.size() + " of " + matchers.length + " expectations failed:");
    for (Throwable failure : failures) {
      message
          .append("\n  ")
          .append(failure instanceof AssertionError ? failure.getMessage() : failure);
    }
    AssertionError all = new AssertionError(withReport(message.toString()));
    failures.forEach(all::addSuppressed);
    throw all;
  }

  @Override
  public ResultActions andDo(ResultHandler handler) throws Exception {
    handler.handle(result);
    return this;
  }

  @Override
  public MvcResult andReturn() {
    return result;
  }

  private String withReport(String message) {
    return message + "\n\n" + ExchangeReport.of(result);
  }
}
