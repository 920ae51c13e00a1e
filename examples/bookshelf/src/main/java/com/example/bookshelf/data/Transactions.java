package com.example.bookshelf.data;

import io.foyer.annotation.Component;
import java.util.function.Supplier;
import org.apache.ibatis.session.SqlSessionManager;

/** Makes several mapper calls one transaction. It stands where {@code @Transactional} would. */
@Component
public final class Transactions {
  private final SqlSessionManager sessions;

  Transactions(SqlSessionManager sessions) {
    this.sessions = sessions;
  }

  /**
   * Commits if the work returns, and rolls back if it throws. A nested call joins the outer one.
   */
  public <T> T run(Supplier<T> work) {
    if (sessions.isManagedSessionStarted()) {
      return work.get();
    }
    sessions.startManagedSession();
    try (sessions) { // Closing rolls back whatever was not committed.
      T result = work.get();
      sessions.commit();
      return result;
    }
  }
}
