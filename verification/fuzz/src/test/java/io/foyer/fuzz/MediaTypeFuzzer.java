package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.http.InvalidMediaTypeException;
import io.foyer.http.MediaType;
import java.util.List;

/** A list of media types is refused, or each is written on one line and read back the same. */
class MediaTypeFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    List<MediaType> types;
    try {
      types = MediaType.parseMediaTypes(data.consumeRemainingAsString());
    } catch (InvalidMediaTypeException refused) {
      return;
    }
    for (MediaType type : types) {
      assertThat(type.toString()).doesNotContain("\r", "\n");
      assertThat(type.getQualityValue()).isBetween(0.0, 1.0);
      assertThat(MediaType.parseMediaTypes(type + ", " + type)).containsExactly(type, type);
    }
  }
}
