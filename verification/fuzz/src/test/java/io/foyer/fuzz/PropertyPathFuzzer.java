package io.foyer.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.foyer.validation.internal.PropertyPath;

/** Field filters see the canonical path, so it must mean the same as the path, and be final. */
class PropertyPathFuzzer {
  @FuzzTest
  void fuzz(FuzzedDataProvider data) {
    String path = data.consumeRemainingAsString();
    String canonical = PropertyPath.canonical(path);

    assertThat(PropertyPath.parse(canonical)).isEqualTo(PropertyPath.parse(path));
    assertThat(PropertyPath.canonical(canonical)).isEqualTo(canonical);
    assertThat(PropertyPath.withKeysRemoved(path)).startsWith(path);
    assertThat(PropertyPath.index(path)).isGreaterThanOrEqualTo(-1);
  }
}
