package io.foyer.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.http.converter.HttpMessageConversionException;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparingConverter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
  private final MappingJackson2HttpMessageConverter converter =
      new MappingJackson2HttpMessageConverter();

  enum Cover {
    SOFT,
    HARD
  }

  record Author(String name) {
    Author {
      if (name.isEmpty()) {
        throw new IllegalArgumentException("A name cannot be empty.");
      }
    }
  }

  record Book(String title, int pages, LocalDate published, Cover cover, List<Author> authors) {}

  @Test
  void unknownPropertiesAreIgnoredAndDatesAreIso() throws IOException {
    assertThat(
            Bodies.read(
                converter,
                Book.class,
                "{\"x\":1,\"published\":\"2020-01-02\",\"authors\":[{\"name\":\"文\"}]}"))
        .isEqualTo(new Book(null, 0, LocalDate.of(2020, 1, 2), null, List.of(new Author("文"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"title":|is malformed at line 1, column 10: it ends too early.
      {} {}|is malformed at line 1, column 4: more follows the end of the value.
      {'a':1}|is malformed at line 1, column 2: unexpected character (''' (code 39)): was expecting double-quote to start field name.
      {"pages":NaN}|is malformed at line 1, column 13: non-standard token 'NaN'.
      /* c */ {}|is malformed at line 1, column 1: unexpected character ('/' (code 47)): maybe a (non-standard) comment?.
      {"a":[1}|is malformed at line 1, column 8: unexpected close marker '}': expected ']'.
      {"pages":"many"}|is invalid at line 1, column 10: "pages" must be a whole number.
      {"pages":12345678901}|is invalid at line 1, column 21: "pages" is out of range.
      {"published":"2.1.20"}|is invalid at line 1, column 14: "published" must be a date, by default like 2020-12-31.
      {"cover":"RED"}|is invalid at line 1, column 10: "cover" must be one of SOFT, HARD.
      {"authors":{}}|is invalid at line 1, column 12: "authors" must be an array.
      {"authors":[{"name":[]}]}|is invalid at line 1, column 21: "authors[0].name" must be text.
      {"authors":[{"name":""}]}|is invalid at line 1, column 23: "authors[0]" was refused: A name cannot be empty.
      {"authors":[{}]}|is invalid at line 1, column 14: "authors[0]" was refused.
      []|is invalid at line 1, column 1: the value must be an object.
      ` `|is invalid at line 1, column 1: the value is missing.
      """)
  void aRefusalNamesThePlaceAndNoClass(String json, String message) {
    assertThatThrownBy(() -> Bodies.read(converter, Book.class, json))
        .isInstanceOf(HttpMessageNotReadableException.class)
        .hasMessage("The JSON body " + message);
  }

  @Test
  void damagedBodiesAreRefusedWithoutAWordOfTheServer() throws IOException {
    byte[] good =
        "{\"title\":\"é\",\"pages\":12,\"published\":\"2020-01-02\",\"cover\":\"SOFT\",\"authors\":[{\"name\":\"a\"}]}"
            .getBytes(UTF_8);
    byte[] noise = "{}[]\",:\\/+-.0eNt\0\u00ff".getBytes(ISO_8859_1);
    PreparedReader reader = PreparingConverter.of(converter).prepareReader(Book.class, Bodies.NONE);
    Random random = new Random(7);
    int refused = 0;
    for (int i = 0; i < 10_000; i++) {
      byte[] body = good.clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        body[random.nextInt(body.length)] = noise[random.nextInt(noise.length)];
      }
      try {
        reader.read(new ByteArrayInputStream(body), null);
      } catch (HttpMessageNotReadableException e) {
        refused++;
        assertThat(e.getMessage())
            .doesNotContain("java.", "foyer", "fasterxml", "Feature", "Source", "`", "\n");
      }
    }
    assertThat(refused).isGreaterThan(5000);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,,true",
    "UTF-16LE,,true",
    "UTF-16BE,,false",
    "UTF-16LE,UTF-16,false",
    "UTF-32LE,,true",
    "ISO-8859-1,ISO-8859-1,false",
    "GBK,GBK,false",
    "UTF-8,ISO-8859-1,true"
  })
  void theCharsetComesFromTheMarkOrTheHeader(Charset actual, Charset declared, boolean mark)
      throws IOException {
    byte[] body = ((mark ? "\uFEFF" : "") + "{\"name\":\"é\"}\r\n").getBytes(actual);

    assertThat(
            PreparingConverter.of(converter)
                .prepareReader(Author.class, Bodies.NONE)
                .read(new ByteArrayInputStream(body), declared))
        .isEqualTo(new Author("é"));
  }

  @Test
  void anUndeclaredCodePageIsNotGuessed() {
    InputStream body = new ByteArrayInputStream("{\"name\":\"é\"}".getBytes(ISO_8859_1));

    assertThatThrownBy(
            () ->
                PreparingConverter.of(converter)
                    .prepareReader(Author.class, Bodies.NONE)
                    .read(body, null))
        .hasMessage(
            "The JSON body is not valid in its charset at line 1, column 12. Send UTF-8, or name the charset in Content-Type.");
  }

  @Test
  void depthIsLimitedWithoutChangingTheUsersMapper() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    converter.setObjectMapper(mapper);
    String deep = "[".repeat(201) + "]".repeat(201);

    assertThat(Bodies.read(converter, Object.class, deep.substring(1, 401)))
        .isInstanceOf(List.class);
    assertThatThrownBy(() -> Bodies.read(converter, Object.class, deep))
        .hasMessage(
            "400 BAD_REQUEST \"More than 200 levels of nesting in a JSON body (foyer.limits.json-depth).\"");
    assertThat(mapper.readTree(deep).isArray()).isTrue();
  }

  @Test
  void aDeserializerCanReadItsOwnSubtree() throws IOException {
    converter.setObjectMapper(
        Jackson2ObjectMapperBuilder.json()
            .deserializerByType(
                Author.class,
                new JsonDeserializer<Author>() {
                  @Override
                  public Author deserialize(JsonParser parser, DeserializationContext context)
                      throws IOException {
                    JsonNode node = parser.getCodec().readTree(parser);
                    return new Author(node.get("n").asText());
                  }
                })
            .build());

    assertThat((Author[]) Bodies.read(converter, Author[].class, "[{\"n\":\"a\"},{\"n\":\"b\"}]"))
        .containsExactly(new Author("a"), new Author("b"));
  }

  @Test
  void aTypeThatCannotBeCreatedIsTheApplicationsFault() {
    assertThatThrownBy(() -> Bodies.read(converter, Runnable.class, "{}"))
        .isExactlyInstanceOf(HttpMessageConversionException.class)
        .hasMessageStartingWith("Jackson cannot create [simple type, class java.lang.Runnable]");
  }
}
