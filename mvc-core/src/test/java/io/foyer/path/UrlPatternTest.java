package io.foyer.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.core.internal.Mistake;
import io.foyer.http.ResponseStatusException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlPatternTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /a                          | /a            | {}
      a                           | /a            | {}
      /a                          | /a/           |
      /a/                         | /a            |
      /                           | ''            | {}
      /a/{x}                      | /a/b.c        | {x=b.c}
      /a/{x}                      | /a/           |
      /a/*                        | /a/           | {}
      /a/*                        | /a            |
      /a/{x:.*}                   | /a/           |
      /a/**                       | /a            | {}
      /a/**                       | /ab           |
      /a/{*r}                     | /a            | {r=}
      /a/{*r}                     | /a/           | {r=/}
      /a/{*r}                     | /a/b/c        | {r=/b/c}
      /{*r}/{x}                   | /a/b/c        | {r=/a/b, x=c}
      /**/*.do                    | /a/b.do       | {}
      /{a}/**/x/**/{b}            | /1/2/x/3/4    | {a=1, b=4}
      /{a}-{b}                    | /1-2-3        | {a=1-2, b=3}
      /{a}-{b}                    | /-            | {a=, b=}
      /{a}{b}                     | /xy           | {a=xy, b=}
      /x?                         | /xab          |
      /{n:\\d{2,3}}               | /123          | {n=123}
      /{n:\\d{2,3}}               | /1234         |
      /{n:[^/]+}/x                | /a/x          | {n=a}
      /{n}-{v:(\\d)+}.{e}         | /my-lib-12.gz | {n=my-lib, v=12, e=gz}
      /a+?{v:\\d}                 | /a+b1         | {v=1}
      """)
  void matchesAndCutsOutVariables(String text, String path, String variables) {
    UrlPattern pattern = UrlPattern.parse(text);

    assertThat(pattern.matches(path) ? variables(pattern, path).toString() : null)
        .isEqualTo(variables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /orders/{id   | a { is never closed
      /a}           | a } closes nothing
      /{a}/{a}      | it has the variable "a" twice
      /{a.b}        | "a.b" cannot be the name of a variable
      /{}           | "" cannot be the name of a variable
      /{a:}         | {a:} has no regular expression after its colon
      /x{*r}        | {*r} must be a whole segment
      /{a:[}        | [ is not a regular expression (Unclosed character class)
      /**/{a}/**    | with ** more than once, "a" has no certain place
      """)
  void saysWhatIsWrongWithAPattern(String text, String clause) {
    assertThatThrownBy(() -> UrlPattern.parse(text))
        .hasMessage("\"" + text + "\" is not a path pattern: " + clause + ".");
  }

  @ParameterizedTest
  @CsvSource({
    "/xa,/x?",
    "/x?,/{v}",
    "/{v},/*",
    "/{v}.json,/{v}",
    "/{v},/{v}.{e}",
    "/{x}/{y},/*/k",
    "/*/*,/a/**",
    "/a.*,/{x}",
    "/{x}/ccc,/b/{y}",
    "/{x}/{y}/**,/k/**",
    "/{x}/**,/*/**",
    "/**/xxx,/a/**",
    "/k/{*r},/{x}/{*r}"
  })
  void ranksPatternsAsSpringDoes(String better, String worse) {
    assertThat(UrlPattern.parse(better).rank()).isLessThan(UrlPattern.parse(worse).rank());
  }

  @ParameterizedTest
  @CsvSource({
    "/static/**,/static/a/b.css,a/b.css",
    "/static/**,/static,''",
    "/**,/a,a",
    "/raw/*.do,/raw/x.do,x.do",
    "/a.txt,/a.txt,/a.txt"
  })
  void givesThePartThatWildcardsMatched(String pattern, String path, String within) {
    assertThat(UrlPattern.parse(pattern).pathWithin(path)).isEqualTo(within);
  }

  @Test
  void manyGapsDoNotBacktrack() {
    assertThat(UrlPattern.parse("/{a}-{b}-{c}-{d}-{e}x{f}").matches("/" + "-".repeat(8000)))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/{a}-{b}-{c}-{d:\\d+}", "/{a:(?:-|y)+z}"})
  void aPathThatExhaustsARegularExpressionIsRefused(String pattern) {
    assertThatThrownBy(() -> UrlPattern.parse(pattern).matches("/" + "-".repeat(100_000)))
        .isInstanceOfSatisfying(
            ResponseStatusException.class,
            refusal -> {
              assertThat(refusal.getStatusCode().value()).isEqualTo(400);
              assertThat(refusal.getReason())
                  .isEqualTo("A segment of the request path takes too long to match.");
            });
  }

  @Test
  void anyTextIsAPatternOrAMistake() {
    Random random = new Random(1);
    int parsed = 0;
    for (int i = 0; i < 50_000; i++) {
      UrlPattern pattern;
      try {
        pattern =
            UrlPattern.parse(
                pick(
                    random, 8, "/", "/", "a", "b", "{", "}", "{a}", "{b:", "{*r}", "*", "**", "?",
                    ":", "\\", "(", ")", ".", "+"));
      } catch (Mistake mistake) {
        assertThat(mistake).hasMessageContaining("is not a path pattern: ");
        continue;
      }
      parsed++;
      for (int j = 0; j < 10; j++) {
        String path = randomPath(random);
        if (pattern.matches(path)) {
          assertThat(variables(pattern, path).values()).allMatch(path::contains);
          assertThat(path).endsWith(pattern.pathWithin(path));
        }
      }
    }
    assertThat(parsed).isGreaterThan(10_000);
  }

  @Test
  void globsCaptureWhatAGreedyRegularExpressionDoes() {
    Random random = new Random(2);
    for (int i = 0; i < 50_000; i++) {
      String glob =
          "/"
              + pick(random, 2, "a", "b", "?")
              + "{x}"
              + pick(random, 3, "a", "b", "?")
              + "{y}"
              + pick(random, 2, "a", "b", "?");
      String path = "/a" + pick(random, 7, "a", "b");
      Matcher reference =
          Pattern.compile(glob.replace("?", ".").replaceAll("\\{.}", "(.*)")).matcher(path);
      UrlPattern pattern = UrlPattern.parse(glob);

      assertThat(pattern.matches(path) ? variables(pattern, path) : null)
          .as("%s on %s", glob, path)
          .isEqualTo(
              reference.matches()
                  ? Map.of("x", reference.group(1), "y", reference.group(2))
                  : null);
    }
  }

  @Test
  void whatIsDecidedAtStartUpHoldsForEveryPath() {
    Random random = new Random(3);
    int decided = 0;
    for (int i = 0; i < 10_000; i++) {
      UrlPattern guard = randomPattern(random);
      UrlPattern route = randomPattern(random);
      decided += guard.covers(route) || guard.avoids(route) ? 1 : 0;
      for (int j = 0; j < 100; j++) {
        String path = randomPath(random);
        if (route.matches(path)) {
          assertThat(guard.matches(path) ? guard.avoids(route) : guard.covers(route))
              .as("%s around %s on %s", guard, route, path)
              .isFalse();
        }
      }
    }
    assertThat(decided).isGreaterThan(5000);
  }

  private static UrlPattern randomPattern(Random random) {
    String text =
        pick(random, 3, "/a", "/b", "/*", "/{}", "/a*", "/?", "/**") + pick(random, 1, "/", "/a");
    for (int i = 0; text.contains("{}"); i++) {
      text = text.replaceFirst("\\{}", text.contains("**/") ? "*" : "{v" + i + "}");
    }
    return UrlPattern.parse(text);
  }

  private static String randomPath(Random random) {
    return pick(random, 3, "/a", "/b", "/ab", "/x.y") + pick(random, 1, "/");
  }

  private static String pick(Random random, int most, String... parts) {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(most + 1); n > 0; n--) {
      text.append(parts[random.nextInt(parts.length)]);
    }
    return text.toString();
  }

  private static Map<String, String> variables(UrlPattern pattern, String path) {
    Map<String, String> variables = new LinkedHashMap<>();
    pattern.variableNames().forEach(name -> variables.put(name, pattern.variable(name, path)));
    return variables;
  }
}
