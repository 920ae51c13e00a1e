package io.foyer.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.validation.internal.PropertyPath.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyPathTest {

  @Test
  void parsesNamesIndexesAndQuotedKeys() {
    assertThat(PropertyPath.parse("offices['a.b'][2].city"))
        .containsExactly(
            new Step("offices", false),
            new Step("a.b", true),
            new Step("2", true),
            new Step("city", false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "a.", ".a", "a..b", "[0]", "a[0", "a]", "a[0]b", "a.[0]", "a[[0]"})
  void refusesMalformedPaths(String path) {
    assertThat(PropertyPath.parse(path)).isNull();
  }

  @Test
  void anIndexIsPlainDigitsAndNeverOverflows() {
    assertThat(List.of("", "-1", "+1", "0x1", " 1", "١"))
        .allMatch(key -> PropertyPath.index(key) == -1);
    assertThat(PropertyPath.index("9".repeat(40))).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void randomStepsSurviveAnySpellingOfTheirPath() {
    Random random = new Random(7);
    for (int round = 0; round < 5000; round++) {
      List<Step> steps = new ArrayList<>();
      String plain = "";
      String quoted = "";
      for (int i = random.nextInt(6); i >= 0; i--) {
        boolean key = !steps.isEmpty() && random.nextBoolean();
        Step step = new Step("x" + text(random, key ? "ab. 0é" : "ab_0é", 4), key);
        String quote = key ? List.of("", "'", "\"").get(random.nextInt(3)) : "";
        steps.add(step);
        plain = step.after(plain);
        quoted = new Step(quote + step.text() + quote, key).after(quoted);
      }
      assertThat(PropertyPath.parse(quoted)).as(quoted).isEqualTo(steps);
      assertThat(PropertyPath.canonical(quoted)).isEqualTo(plain);
    }
  }

  @Test
  void theCanonicalFormOfRandomTextMeansTheSameAndIsFinal() {
    Random random = new Random(11);
    int wellFormed = 0;
    for (int round = 0; round < 50_000; round++) {
      String path = "a" + text(random, "a0.[[]]'\"", 10);
      String canonical = PropertyPath.canonical(path);
      assertThat(PropertyPath.parse(canonical)).as(path).isEqualTo(PropertyPath.parse(path));
      assertThat(PropertyPath.canonical(canonical)).isEqualTo(canonical);
      assertThat(PropertyPath.withKeysRemoved(path)).startsWith(path);
      wellFormed += PropertyPath.parse(path) == null ? 0 : 1;
    }
    assertThat(wellFormed).isGreaterThan(5000);
  }

  private static String text(Random random, String alphabet, int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }
}
