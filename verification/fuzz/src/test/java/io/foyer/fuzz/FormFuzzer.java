package io.foyer.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.http.ResponseStatusException;
import io.foyer.multipart.internal.FormParser;
import java.util.Map;

/** A form is refused as the client's mistake, or gives fields that survive being written again. */
class FormFuzzer {
  @FuzzTest
  void fuzz(byte[] body) {
    Map<String, String[]> fields;
    try {
      fields = FormParser.parse(body, UTF_8, 100);
    } catch (ResponseStatusException refused) {
      assertThat(refused.getStatusCode().value()).isIn(400, 413);
      return;
    }
    assertThat(FormParser.parse(FormParser.rebuild(fields, null, UTF_8), UTF_8, 100))
        .containsExactlyInAnyOrderEntriesOf(fields);
  }
}
