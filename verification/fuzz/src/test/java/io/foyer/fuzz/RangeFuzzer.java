package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.http.HttpRange;
import io.foyer.http.internal.LimitExceededException;
import java.util.List;

/** Ranges are refused, or are read back as they are written and stay inside the body. */
class RangeFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    long length = data.consumeLong(0, Long.MAX_VALUE);
    List<HttpRange> ranges;
    try {
      ranges = HttpRange.parseRanges("bytes=" + data.consumeRemainingAsString());
    } catch (IllegalArgumentException | LimitExceededException refused) {
      return;
    }
    assertThat(HttpRange.parseRanges(HttpRange.toString(ranges))).isEqualTo(ranges);
    for (HttpRange range : ranges) {
      long start = range.getRangeStart(length);
      assertThat(start).isNotNegative();
      if (start < length) {
        assertThat(range.getRangeEnd(length)).isBetween(start, length - 1);
      }
    }
  }
}
