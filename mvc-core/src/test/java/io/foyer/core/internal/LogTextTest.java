package io.foyer.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LogTextTest {
  @Test
  void aLineBreakCannotStartANewLogLine() {
    assertThat(LogText.of("a\r\nERROR b\u2028文")).isEqualTo("a\\u000d\\u000aERROR b\\u2028文");
  }

  @Test
  void longTextIsCut() {
    assertThat(LogText.of("x".repeat(9000))).hasSize(503).endsWith("...");
  }
}
