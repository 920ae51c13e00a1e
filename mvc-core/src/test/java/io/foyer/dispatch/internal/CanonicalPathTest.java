package io.foyer.dispatch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.http.ResponseStatusException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanonicalPathTest {
  @ParameterizedTest
  @CsvSource({
    "/a/b, /a/b",
    "/a/b/, /a/b/",
    "/a;x=1/b;y, /a/b",
    "/a/./b, /a/b",
    "/a/x/../b, /a/b",
    "/a//b, /a/b",
    "//, /",
    "/a/.., /",
    "/a/b/., /a/b",
    "/a/b/./, /a/b/",
    "/a/b/;jsessionid=1, /a/b/",
    "/%61%20b+c, /a b+c",
    "/%2561, /%61",
    "/a%3Bb, /a;b",
    "/%E6%96%87, /文",
    "/.well-known/..a, /.well-known/..a"
  })
  void aPathIsDecodedOnceAndNormalised(String raw, String canonical) {
    assertThat(CanonicalPath.of(raw)).isEqualTo(canonical);
  }

  @ParameterizedTest
  @CsvSource({
    "a/b, no leading slash",
    "/a#b, a fragment",
    "/../a, a leading dot-dot segment",
    "/a/../../b, a leading dot-dot segment",
    "/a%2Fb, an encoded slash",
    "/a;%2f/b, an encoded slash",
    "/a/..;/b, a dot segment with a parameter",
    "/a/.;x/b, a dot segment with a parameter",
    "/a/%2e%2E/b, an encoded dot segment",
    "/a/;x/b, an empty segment with a parameter",
    "/a\\b, a backslash",
    "/a%5cb, a backslash",
    "/a%00, a control character",
    "/a%7F, a control character",
    "/a%, a malformed percent escape",
    "/a%2, a malformed percent escape",
    "/a%-1, a malformed percent escape",
    "/a%C0%AF, bytes that are not UTF-8",
    "/a%E6%96, bytes that are not UTF-8"
  })
  void aSuspiciousPathIsRefusedWithItsReason(String raw, String reason) {
    assertThatThrownBy(() -> CanonicalPath.of(raw))
        .isInstanceOfSatisfying(
            ResponseStatusException.class,
            e -> {
              assertThat(e.getStatusCode().value()).isEqualTo(400);
              assertThat(e.getReason()).isEqualTo("The request path has " + reason + ".");
            });
  }

  @Test
  void noAcceptedPathKeepsAnythingThatCouldBeNormalisedAgain() {
    String[] pieces = {
      "/", "/", "/", ".", "..", ";", "a", "%2e", "%2f", "%25", "%", "%5c", "\\", "é"
    };
    Random random = new Random(352);
    int accepted = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder raw = new StringBuilder("/");
      random.ints(random.nextInt(8), 0, pieces.length).forEach(i -> raw.append(pieces[i]));
      try {
        String path = CanonicalPath.of(raw.toString());
        assertThat(path)
            .as("%s", raw)
            .startsWith("/")
            .doesNotContain("//", "\\", "/./", "/../")
            .doesNotEndWith("/..")
            .doesNotEndWith("/.");
        accepted++;
      } catch (ResponseStatusException refused) {
        assertThat(refused.getStatusCode().value()).isEqualTo(400);
      }
    }
    assertThat(accepted).isGreaterThan(2000);
  }
}
