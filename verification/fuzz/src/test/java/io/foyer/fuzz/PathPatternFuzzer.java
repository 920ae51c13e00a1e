package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.core.internal.Mistake;
import io.foyer.http.ResponseStatusException;
import io.foyer.path.UrlPattern;

/** Any text is a pattern or a start-up mistake, and what a pattern captures comes from the path. */
class PathPatternFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    String text = data.consumeString(40);
    String path =
        "/" + data.consumeRemainingAsString().replaceAll("/+", "/").replaceFirst("^/", "");
    try {
      UrlPattern pattern = UrlPattern.parse(text);
      if (pattern.matches(path)) {
        assertThat(path).endsWith(pattern.pathWithin(path));
        for (String name : pattern.variableNames()) {
          assertThat(path).contains(pattern.variable(name, path));
        }
      }
    } catch (Mistake mistake) {
      assertThat(mistake).hasMessageContaining("is not a path pattern: ");
    } catch (ResponseStatusException tooSlow) {
      assertThat(tooSlow.getStatusCode().value()).isEqualTo(400);
    }
  }
}
