package io.foyer.http.internal;

import io.foyer.core.internal.Limit;
import io.foyer.core.internal.Settings;
import io.foyer.http.ResponseStatusException;

/** A request went past one of Foyer's limits. The reason names the limit and its value. */
public final class LimitExceededException extends ResponseStatusException {

  public LimitExceededException(Limit limit, long max) {
    super(limit.status(), limit.describe(max), null);
  }

  /** Throws if {@code count} is past the limit of the dispatcher that serves this thread. */
  public static void check(Limit limit, long count) {
    long max = Settings.current().limit(limit);
    if (count > max) {
      throw new LimitExceededException(limit, max);
    }
  }
}
