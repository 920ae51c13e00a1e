package io.foyer.http.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
  private static final String BEFORE = "Sat, 01 Jan 2000 00:00:00 GMT";
  private static final String THEN = "Sun, 09 Sep 2001 01:46:40 GMT";
  private static final long MODIFIED = 1_000_000_000_999L;

  private static int evaluate(String method, Map<String, String> headers) {
    return Conditions.evaluate(method, headers::get, "v1", MODIFIED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GET|If-None-Match|W/\"v0\", W/\"v1\"|304",
        "GET|If-None-Match|\"v0\"|0",
        "GET|If-None-Match|v1|0",
        "GET|If-None-Match|*|0",
        "PUT|If-None-Match|*|412",
        "PUT|If-Match|\"v1\"|0",
        "PUT|If-Match|*|0",
        "PUT|If-Match|W/\"v1\"|412",
        "GET|If-Match|\"v0\"|0",
        "HEAD|If-Modified-Since|" + THEN + "|304",
        "GET|If-Modified-Since|" + BEFORE + "|0",
        "PUT|If-Modified-Since|" + THEN + "|0",
        "GET|If-Modified-Since|garbage|0",
        "GET|If-Unmodified-Since|" + BEFORE + "|412",
        "PUT|If-Unmodified-Since|" + THEN + "|0"
      })
  void eachHeaderDecides(String method, String name, String value, int status) {
    assertThat(evaluate(method, Map.of(name, value))).isEqualTo(status);
  }

  @Test
  void tagsOutrankDates() {
    assertThat(evaluate("GET", Map.of("If-None-Match", "\"v0\"", "If-Modified-Since", THEN)))
        .isZero();
    assertThat(evaluate("PUT", Map.of("If-Match", "\"v1\"", "If-Unmodified-Since", BEFORE)))
        .isZero();
  }

  @Test
  void aRangeAppliesOnlyToTheVersionItWasMeantFor() {
    assertThat(Conditions.rangeApplies(THEN, null, MODIFIED)).isTrue();
    assertThat(Conditions.rangeApplies(BEFORE, null, MODIFIED)).isFalse();
    assertThat(Conditions.rangeApplies("\"a\"", "\"a\"", -1)).isTrue();
    assertThat(Conditions.rangeApplies("W/\"a\"", "W/\"a\"", -1)).isFalse();
  }

  @Test
  void tooManyTagsNameTheLimit() {
    assertThatThrownBy(() -> evaluate("GET", Map.of("If-None-Match", "\"a\",".repeat(101))))
        .hasMessage(
            "400 BAD_REQUEST \"More than 100 entity tags in a conditional header (foyer.limits.etag-entries).\"");
  }
}
