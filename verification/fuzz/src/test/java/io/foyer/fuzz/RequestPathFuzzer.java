package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.dispatch.internal.CanonicalPath;
import io.foyer.http.ResponseStatusException;

/** A raw path is refused with 400, or has nothing left that could be normalised again. */
class RequestPathFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    try {
      assertThat(CanonicalPath.of("/" + data.consumeRemainingAsString()))
          .startsWith("/")
          .doesNotContain("//", "/./", "/../", "\\", "\0", "\r", "\n")
          .doesNotEndWith("/.")
          .doesNotEndWith("/..");
    } catch (ResponseStatusException suspicious) {
      assertThat(suspicious.getStatusCode().value()).isEqualTo(400);
    }
  }
}
