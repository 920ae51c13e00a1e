package io.foyer.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.http.internal.EntityTags;
import io.foyer.http.internal.HttpDates;
import java.net.URI;
import java.net.URLDecoder;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Each parser, on seeded random text: it refuses in the documented way, or reads back what it
 * wrote.
 */
class ParserPropertiesTest {
  private static final int ROUNDS = 20_000;
  private static final String[] ODD = {
    "a", "B", "1", " ", "\"", "\\", ";", ",", "=", "/", "%", "%41", "+", "&", "?", "#", "{", "}",
    "'", "*", ":", "é", "文", "😀", "\r\n"
  };

  private final Random random = new Random(20261220);

  private String text(String... pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(9); i > 0; i--) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return text.toString();
  }

  /**
   * Returns what was read from the texts that were not refused; any other failure fails the test.
   */
  private <T> List<T> accepted(
      Supplier<String> texts,
      Function<String, T> parser,
      Class<? extends IllegalArgumentException> refusal) {
    List<T> values = new ArrayList<>();
    for (int i = 0; i < ROUNDS; i++) {
      String text = texts.get();
      try {
        values.add(parser.apply(text));
      } catch (IllegalArgumentException e) {
        assertThat(e).as(text).isInstanceOf(refusal);
      }
    }
    assertThat(values).hasSizeBetween(100, ROUNDS - 100);
    return values;
  }

  @Test
  void mediaTypes() {
    for (MediaType type :
        accepted(
            () ->
                text(
                    "a",
                    "/",
                    "a/b",
                    "*",
                    "+",
                    ";",
                    ";x=1",
                    ";q=0.5",
                    ";charset=",
                    "utf-8",
                    ";y=\"",
                    "\"",
                    "\\",
                    " ",
                    ",",
                    "\n"),
            MediaType::parseMediaType,
            InvalidMediaTypeException.class)) {
      assertThat(MediaType.parseMediaTypes(type + ", " + type)).containsExactly(type, type);
      assertThat(type.toString()).doesNotContain("\n");
      assertThat(type.includes(type) && MediaType.ALL.includes(type)).isTrue();
    }
  }

  @Test
  void ranges() {
    for (List<HttpRange> ranges :
        accepted(
            () -> "bytes=" + text("0", "7", "-", "1-9", ",", " ", "+", "99999999999999999999"),
            HttpRange::parseRanges,
            IllegalArgumentException.class)) {
      assertThat(HttpRange.parseRanges(HttpRange.toString(ranges))).isEqualTo(ranges);
      long length = random.nextInt(20);
      for (HttpRange range : ranges) {
        long start = range.getRangeStart(length);
        assertThat(start).isNotNegative();
        if (start < length) {
          assertThat(range.getRangeEnd(length)).isBetween(start, length - 1);
        }
      }
    }
  }

  @Test
  void entityTags() {
    for (int i = 0; i < ROUNDS; i++) {
      List<String> tags =
          List.of(
              EntityTags.quote(text("a", ",", "\\", " ", "W/")),
              "W/" + EntityTags.quote(text("b", ",", "*")));

      assertThat(EntityTags.parse(String.join(" ,", tags))).isEqualTo(tags);
      assertThat(EntityTags.parse(text(ODD))).doesNotContain("");
    }
  }

  @Test
  void dates() {
    for (int i = 0; i < ROUNDS; i++) {
      long millis = random.nextLong(250_000_000_000L) * 1000;
      String date = HttpDates.format(millis);
      int cut = random.nextInt(date.length());

      assertThat(
              ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME)
                  .toInstant()
                  .toEpochMilli())
          .isEqualTo(HttpDates.parse(date))
          .isEqualTo(millis);
      assertThat(
              HttpDates.parse(
                      date.substring(0, cut)
                          + "x y z"
                          + text(ODD)
                          + " - x y z"
                          + date.substring(cut))
                  % 1000)
          .isIn(0L, -1L);
    }
  }

  @Test
  void downloadNames() {
    for (int i = 0; i < ROUNDS; i++) {
      String name = text(ODD);
      String header = ContentDisposition.attachment().filename(name, UTF_8).build().toString();

      assertThat(header).matches("[ -~]*");
      assertThat(ContentDisposition.parse(header).getFilename()).isEqualTo(name);
    }
    for (ContentDisposition read :
        accepted(
            () ->
                "inline;"
                    + text(
                        "filename=",
                        "filename*=",
                        "UTF-8''",
                        "'",
                        "\"",
                        "\\",
                        ";",
                        "%",
                        "%41",
                        "a"),
            ContentDisposition::parse,
            IllegalArgumentException.class)) {
      assertThat(ContentDisposition.parse(read.toString()).getFilename())
          .isEqualTo(read.getFilename());
    }
  }

  @Test
  void aValueNeverLeavesItsPartOfAUri() {
    for (int i = 0; i < ROUNDS; i++) {
      String value = text(ODD);
      URI uri =
          UriComponentsBuilder.fromUriString("http://h/a/x{v}/b?q={v}&r=1#f{v}")
              .build(Map.of("v", value));
      UriComponents read = UriComponentsBuilder.fromUri(uri).build(true);

      assertThat(read.getPathSegments())
          .map(segment -> UriUtils.decode(segment, UTF_8))
          .containsExactly("a", "x" + value, "b");
      assertThat(read.getQueryParams()).containsOnlyKeys("q", "r");
      assertThat(URLDecoder.decode(read.getQueryParams().getFirst("q"), UTF_8)).isEqualTo(value);
      assertThat(uri.getFragment()).isEqualTo("f" + value);
    }
  }

  @Test
  void uris() {
    for (UriComponents uri :
        accepted(
            () ->
                "http://"
                    + text(
                        "h", "/", ":", "8", "@", "[", "]", "?", "#", "=", "&", "\\", "{", "}", " "),
            text -> UriComponentsBuilder.fromUriString(text).build(),
            IllegalArgumentException.class)) {
      assertThat(uri.getHost()).doesNotContain("@", "/", "\\", "?", "#");
      assertThat(uri.encode().toUriString()).doesNotContain(" ", "{", "\\");
    }
  }
}
