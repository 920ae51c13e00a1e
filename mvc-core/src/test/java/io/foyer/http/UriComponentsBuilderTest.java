package io.foyer.http;

import static io.foyer.http.UriComponentsBuilder.fromUriString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UriComponentsBuilderTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "http://u:p@H.example:80/a//b/?x=1&y&z=&x=2#f|http://u:p@H.example:80/a/b/?x=1&x=2&y&z=#f",
        "/a b?q=é+&r=%20|/a%20b?q=%C3%A9+&r=%2520",
        "mailto:a@b.example|mailto:a@b.example",
        "a/b|a/b",
        "?a=1|?a=1",
        "//h/p|//h/p",
        "http://[::1]:8/x|http://[::1]:8/x",
        "file:///tmp/x|file:///tmp/x",
        "http://h?a=b=c|http://h?a=b%3Dc",
        "http://h/?#|http://h/",
        "/{a}|/%7Ba%7D"
      })
  void splitsEncodesAndJoins(String given, String expected) {
    assertThat(fromUriString(given).toUriString()).isEqualTo(expected);
  }

  @Test
  void pathsAreAppendedAsTheyAreAndSegmentsWhole() {
    assertThat(
            fromUriString("/a")
                .path("b")
                .path("/c/")
                .pathSegment("d/e", "", "f")
                .path("g")
                .toUriString())
        .isEqualTo("/ab/c/d%2Fe/f/g");
    assertThat(fromUriString("/a/").path("/b").pathSegment("c").path("/").toUriString())
        .isEqualTo("/a/b/c/");
  }

  @Test
  void encodingBeforeExpandingIsStricterThanAfter() {
    String template = "/{a}/{b:\\d{2}}?q={c}";

    assertThat(fromUriString(template).buildAndExpand("x/y", 12, "a+b&c").encode())
        .hasToString("/x/y/12?q=a+b%26c");
    assertThat(fromUriString(template).encode().buildAndExpand("x/y", 12, "a+b&c"))
        .hasToString("/x%2Fy/12?q=a%2Bb%26c");
  }

  @Test
  void parametersCanBeAddedReplacedAndRemoved() {
    UriComponentsBuilder builder = fromUriString("http://h/a?x=1&y=2");
    UriComponentsBuilder copy =
        builder
            .cloneBuilder()
            .replaceQueryParam("x", 3)
            .replaceQueryParam("y")
            .queryParam("a", 1, null, "x&y")
            .queryParamIfPresent("d", Optional.empty())
            .replacePath("z")
            .port(81)
            .fragment("f g");

    assertThat(copy.toUriString()).isEqualTo("http://h:81/z?x=3&a=1&a&a=x%26y#f%20g");
    assertThat(builder.toUriString()).isEqualTo("http://h/a?x=1&y=2");
  }

  @Test
  void someVariablesCanBeFilledInEarly() {
    assertThat(fromUriString("/{a}/{b}").uriVariables(Map.of("a", "x y/")).toUriString())
        .isEqualTo("/x%20y%2F/{b}");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> fromUriString("/{a}/{b}").buildAndExpand(1))
        .hasMessage("No value is given for {b} in /{a}/{b}.");
    assertThatThrownBy(() -> fromUriString("/a b").build(true))
        .hasMessage("\"a b\" is not encoded. Use build() and then encode().");
    assertThatThrownBy(() -> fromUriString("http://h:x/"))
        .hasMessage("\"h:x\" is not a host with an optional port.");
    assertThatThrownBy(() -> fromUriString("http://a\\@b/"))
        .hasMessage("\"a\\@b\" is not a host with an optional port.");
  }
}
