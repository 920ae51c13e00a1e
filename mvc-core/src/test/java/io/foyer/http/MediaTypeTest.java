package io.foyer.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaTypeTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "text/plain; charset=utf-8|text/plain;charset=utf-8",
        "TEXT/Html; Level = 1|text/html;level=1",
        "a/b;x=\"1;2\"|a/b;x=\"1;2\"",
        "*|*/*",
        "a/b;|a/b",
        "a/b;q=.2|a/b;q=.2"
      })
  void readsWhatClientsSend(String text, String expected) {
    assertThat(MediaType.parseMediaType(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "garbage|the form is type/subtype",
        "*/json|the form is type/subtype",
        "a/|a part is empty",
        "a/b;x|a parameter has no value",
        "a/b/c|\"b/c\" has a character that is not allowed",
        "a/b;q=2|q must be a number from 0 to 1",
        "a/b;q=NaN|q must be a number from 0 to 1",
        "a/b;charset=nope|the charset nope is unknown"
      })
  void saysWhyTextIsNotAMediaType(String text, String reason) {
    assertThatThrownBy(() -> MediaType.parseMediaType(text))
        .isInstanceOf(InvalidMediaTypeException.class)
        .hasMessage("\"" + text + "\" is not a media type: " + reason);
  }

  @Test
  void equalityIgnoresTheOrderOfParametersAndTheSpellingOfTheCharset() {
    MediaType one = MediaType.valueOf("a/b;x=1;charset=utf8");
    MediaType other = MediaType.valueOf("a/b;charset=\"UTF-8\";x=1");

    assertThat(one)
        .isEqualTo(other)
        .hasSameHashCodeAs(other)
        .isEqualByComparingTo(other)
        .isNotEqualTo(MediaType.valueOf("a/b;x=2;charset=utf8"));
  }

  @ParameterizedTest
  @CsvSource({
    "*/*,a/b,true,true",
    "a/b,*/*,false,true",
    "a/*,a/b,true,true",
    "a/*,b/b,false,false",
    "a/*+json,a/x+json,true,true",
    "a/*+json,a/json,false,true",
    "a/*+json,a/x+xml,false,false",
    "a/json,a/x+json,false,false"
  })
  void rangesCoverTypes(String first, String second, boolean includes, boolean compatible) {
    MediaType range = MediaType.valueOf(first);
    MediaType type = MediaType.valueOf(second);

    assertThat(range.includes(type)).isEqualTo(includes);
    assertThat(range.isCompatibleWith(type))
        .isEqualTo(type.isCompatibleWith(range))
        .isEqualTo(compatible);
  }

  @ParameterizedTest
  @CsvSource({"*/*,a/b;q=0.9", "a/*,*/*", "a/b,a/*", "a/b;x=1,a/b"})
  void preferenceGoesByQualityThenWildcardsThenParameters(String first, String second) {
    MediaType better = MediaType.valueOf(first);
    MediaType worse = MediaType.valueOf(second);

    assertThat(better.isMoreSpecific(worse)).isTrue();
    assertThat(worse.isMoreSpecific(better)).isFalse();
  }

  @Test
  void aCommaInQuotesDoesNotSplitAList() {
    assertThat(MediaType.parseMediaTypes("a/b;x=\"1,2\", ,c/d"))
        .hasToString("[a/b;x=\"1,2\", c/d]");
  }

  @Test
  void theCacheForgetsWhenClientsKeepInventingTypes() {
    MediaType first = MediaType.parseMediaType("a/first");
    for (int i = 0; i < 1000; i++) {
      MediaType.parseMediaType("a/b" + i);
    }

    assertThat(MediaType.parseMediaType("a/first")).isEqualTo(first).isNotSameAs(first);
  }
}
