package io.foyer.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.annotation.DateTimeFormat;
import io.foyer.annotation.NumberFormat;
import io.foyer.convert.internal.TextReader;
import io.foyer.convert.internal.TextReaders;
import io.foyer.core.LocaleContextHolder;
import io.foyer.core.internal.Mistake;
import io.foyer.http.internal.LimitExceededException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings({"unused", "JavaUtilDate"})
class TextConversionTest {

  enum Colour {
    RED,
    GREEN
  }

  public record Sku(String code) {}

  public static final class Tag {
    final String text;

    private Tag(String text) {
      this.text = text;
    }

    public static Tag of(String text) {
      return new Tag(text);
    }

    @Override
    public String toString() {
      return "#" + text;
    }
  }

  /** One field for each type under test. */
  static class Fields {
    int count;
    Integer boxed;
    Long big;
    Double ratio;
    BigDecimal price;
    BigInteger huge;
    Boolean flag;
    Character letter;
    Colour colour;
    UUID uuid;
    Locale locale;
    Charset charset;
    ZoneId zone;
    Duration duration;
    Sku sku;
    Tag tag;
    String text;
    int[] numbers;
    char[] secret;
    byte[] bytes;
    List<Integer> ids;
    List<String> words;
    EnumSet<Colour> colours;
    Optional<Integer> maybe;
    Optional<List<Integer>> maybeIds;
    LocalDate day;
    LocalTime time;
    LocalDateTime at;
    YearMonth month;
    Instant instant;
    OffsetDateTime offset;
    Date date;
    Calendar calendar;
    java.sql.Timestamp stamp;
    java.sql.Date sqlDay;
    Class<?> type;
    java.io.FileOutputStream stream;
    Runnable task;
    List<Runnable> tasks;

    @DateTimeFormat(pattern = "dd.MM.yyyy", fallbackPatterns = "d/M/yyyy")
    LocalDate german;

    @DateTimeFormat(pattern = "dd.MM.yyyy")
    List<LocalDate> germans;

    @DateTimeFormat(pattern = "dd.MM.yyyy")
    Date legacy;

    @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME)
    Date legacyIso;

    @DateTimeFormat(style = "M-")
    LocalDate medium;

    @DateTimeFormat(pattern = "yyyy-bb")
    LocalDate malformed;

    @NumberFormat(pattern = "#,###.##")
    BigDecimal amount;

    @NumberFormat(style = NumberFormat.Style.CURRENCY)
    BigDecimal money;

    @NumberFormat(style = NumberFormat.Style.PERCENT)
    Double share;

    @NumberFormat Integer grouped;
  }

  private final ConversionService service = new DefaultFormattingConversionService();

  @BeforeEach
  void speakEnglish() {
    LocaleContextHolder.setLocale(Locale.US);
  }

  @AfterEach
  void reset() {
    LocaleContextHolder.resetLocaleContext();
  }

  static TypeDescriptor type(String field) {
    try {
      return new TypeDescriptor(Fields.class.getDeclaredField(field));
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private Object read(String field, String... texts) {
    return TextReaders.find(service, type(field)).read(texts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count    | ' 12 '                 | 12
      count    | 010                    | 10
      count    | -0x1F                  | -31
      huge     | #ff                    | 255
      ratio    | 1e3                    | 1000.0
      price    | 1.50                   | 1.50
      flag     | YES                    | true
      flag     | off                    | false
      letter   | z                      | z
      colour   | ' RED '                | RED
      locale   | de-CH                  | de_CH
      locale   | de_CH                  | de_CH
      charset  | utf8                   | UTF-8
      zone     | Europe/Oslo            | Europe/Oslo
      duration | PT1H                   | PT1H
      sku      | a                      | Sku[code=a]
      tag      | a                      | #a
      ids      | '1, 2,,3'              | '[1, 2, null, 3]'
      ids      | ''                     | []
      colours  | GREEN,RED              | '[RED, GREEN]'
      maybe    | 7                      | Optional[7]
      maybe    | ''                     | Optional.empty
      maybeIds | ''                     | Optional.empty
      day      | 2021-12-31             | 2021-12-31
      day      | 12/31/21               | 2021-12-31
      time     | 10:11                  | 10:11
      at       | 2021-12-31T10:11       | 2021-12-31T10:11
      at       | 2021-12-31             | 2021-12-31T00:00
      month    | 2021-12                | 2021-12
      instant  | 1640908800000          | 2021-12-31T00:00:00Z
      offset   | 2021-12-31T10:11+01:00 | 2021-12-31T10:11+01:00
      stamp    | 2021-12-31T10:11       | 2021-12-31 10:11:00.0
      stamp    | 2021-12-31 10:11:12    | 2021-12-31 10:11:12.0
      sqlDay   | 2021-12-31             | 2021-12-31
      sqlDay   | 2021-1-2               | 2021-01-02
      german   | 01.02.2021             | 2021-02-01
      german   | 1/2/2021               | 2021-02-01
      german   | 2021-02-01             | 2021-02-01
      germans  | 01.02.2021,02.02.2021  | '[2021-02-01, 2021-02-02]'
      medium   | 'Jan 2, 2021'          | 2021-01-02
      amount   | 1,234.567              | 1234.567
      money    | $1,234.5               | 1234.50
      share    | 25%                    | 0.25
      grouped  | 1,234                  | 1234
      """)
  void readsText(String field, String text, String expected) {
    assertThat(read(field, text)).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boxed",
        "price",
        "flag",
        "colour",
        "uuid",
        "locale",
        "day",
        "date",
        "calendar",
        "legacy",
        "amount"
      })
  void blankTextIsNull(String field) {
    assertThat(read(field, " ")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count  | ''           | For input string: ""
      count  | 99999999999  | For input string: "99999999999"
      flag   | maybe        | Invalid boolean value [maybe]
      letter | ab           | [ab] is not one character
      locale | ../x         | [../x] is not a locale
      price  | 1e999999999  | An exponent may be at most 1000
      price  | 1e-999999999 | An exponent may be at most 1000
      colour | red          | Failed to convert from type [java.lang.String] to type [io.foyer.convert.TextConversionTest$Colour] for value [red]
      """)
  void saysWhyTextDoesNotFit(String field, String text, String message) {
    assertThatThrownBy(() -> read(field, text)).hasMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "day|2023-02-29",
        "german|30.02.2021",
        "legacy|30.02.2021",
        "legacy|2021-02-01",
        "date|2021-13-01",
        "at|2021-12-31T10:11Z",
        "amount|12x",
        "amount|1E999999999",
        "money|$1.239",
        "grouped|99999999999",
        "numbers|1,,2"
      })
  void refusesWhatIsNotOfTheType(String field, String text) {
    assertThatThrownBy(() -> read(field, text))
        .isInstanceOfAny(ConversionFailedException.class, NumberFormatException.class);
  }

  @Test
  void refusesVeryLongNumbers() {
    assertThatThrownBy(() -> read("huge", "9".repeat(1001)))
        .hasMessage("A number may have at most 1000 digits");
  }

  @Test
  void refusesACommaListThatWouldFillTheHeap() {
    assertThatThrownBy(() -> read("words", "a,".repeat(10_000)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("foyer.limits.binding-growth");
  }

  @Test
  void repeatedValuesAreJoinedListedOrReducedToTheFirst() {
    assertThat(read("text", "a", "b")).isEqualTo("a,b");
    assertThat(read("words", "a,b", " c")).isEqualTo(List.of("a,b", " c"));
    assertThat(read("count", "1", "2")).isEqualTo(1);
    assertThat(read("numbers", "1", "2")).isEqualTo(new int[] {1, 2});
    assertThat(read("maybeIds", "1", "2")).isEqualTo(Optional.of(List.of(1, 2)));
  }

  @Test
  void charactersAndBytesTakeTheTextItself() {
    assertThat(read("secret", " a,b")).isEqualTo(" a,b".toCharArray());
    assertThat(read("bytes", "é")).isEqualTo("é".getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void htmlDatesBindToTheLegacyTypes() {
    Instant expected =
        LocalDateTime.of(2021, 12, 31, 10, 11).atZone(ZoneId.systemDefault()).toInstant();
    assertThat(read("date", "2021-12-31T10:11")).isEqualTo(Date.from(expected));
    assertThat(read("date", "2021/12/31 10:11")).isEqualTo(Date.from(expected));
    assertThat(read("instant", "2021-12-31T10:11")).isEqualTo(expected);
    assertThat(((Calendar) read("calendar", "2021-12-31T10:11")).toInstant()).isEqualTo(expected);
    assertThat(read("legacyIso", "2021-12-31T10:11:12Z"))
        .isEqualTo(Date.from(Instant.parse("2021-12-31T10:11:12Z")));
  }

  @Test
  void formatsFollowTheCurrentLocale() {
    TextReader reader = TextReaders.find(service, type("amount"));
    LocaleContextHolder.setLocale(Locale.GERMANY);
    assertThat(reader.read("1.234,5")).isEqualTo(new BigDecimal("1234.5"));
    assertThat(TextReaders.print(service, new BigDecimal("1234.5"), type("amount")))
        .isEqualTo("1.234,5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "german|01.02.2021",
        "germans|01.02.2021,02.02.2021",
        "legacy|01.02.2021",
        "day|12/31/21",
        "money|$1,234.50",
        "share|25%",
        "colours|RED,GREEN",
        "numbers|1,2",
        "maybe|3"
      })
  void printsWhatItReads(String field, String text) {
    assertThat(TextReaders.print(service, read(field, text), type(field))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"type", "stream", "task", "tasks"})
  void textNeverBecomesAClassAnOpenFileOrAnUnknownType(String field) {
    assertThat(TextReaders.find(service, type(field))).isNull();
  }

  @Test
  void aMalformedPatternIsAMistakeAtStartUp() {
    assertThatThrownBy(() -> TextReaders.find(service, type("malformed")))
        .isInstanceOf(Mistake.class)
        .hasMessage("the format of LocalDate is malformed: Unknown pattern letter: b");
  }

  @Test
  void simpleTypesAreSingleValuesAndArraysOfThem() {
    assertThat(
            List.<Class<?>>of(int.class, String[].class, Colour.class, LocalDate.class, UUID.class))
        .allMatch(TextReaders::isSimple);
    assertThat(List.<Class<?>>of(void.class, Object.class, List.class, Sku.class))
        .noneMatch(TextReaders::isSimple);
  }
}
