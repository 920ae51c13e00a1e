package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.http.internal.EntityTags;
import java.util.List;

/** Any header gives a list of tags that reads back the same, and any text makes a one-line tag. */
class EntityTagFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    String header = data.consumeRemainingAsString();
    List<String> tags = EntityTags.parse(header);

    assertThat(tags).doesNotContain("");
    assertThat(EntityTags.parse(String.join(", ", tags))).isEqualTo(tags);
    String quoted;
    try {
      quoted = EntityTags.quote(header);
    } catch (IllegalArgumentException lineBreak) {
      return;
    }
    assertThat(quoted).doesNotContain("\r", "\n").isEqualTo(EntityTags.quote(quoted));
  }
}
