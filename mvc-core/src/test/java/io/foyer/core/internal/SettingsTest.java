package io.foyer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private final Problems problems = new Problems();

  @ParameterizedTest
  @CsvSource({
    "512, 512",
    "' 2 kb', 2048",
    "20MB, 20971520",
    "4GB, 4294967296",
    "none, 9223372036854775807"
  })
  void aLimitIsANumberASizeOrNone(String text, long expected) {
    Settings settings = new Settings(Map.of("foyer.limits.body-bytes", text), problems);
    assertThat(settings.limit(Limit.BODY_BYTES)).isEqualTo(expected);
    assertThat(problems.isEmpty()).isTrue();
  }

  @Test
  void everyWrongSettingIsInOneNumberedReport() {
    Settings settings =
        new Settings(
            Map.of(
                "foyer.developmnet",
                "true",
                "foyer.trailing-slash",
                "yes",
                "foyer.limits.json-depth",
                "-1"),
            problems);
    assertThat(settings.development()).isFalse();
    assertThatThrownBy(problems::throwIfAny)
        .hasMessage(
            """
        The application cannot start: 3 problems.

        1) foyer.trailing-slash is "yes", but must be one of strict, match, redirect.

        2) foyer.limits.json-depth is "-1", but must be a whole number, a size such as 20MB, or none.

        3) "foyer.developmnet" is not a setting. Did you mean "foyer.development"?""");
  }
}
