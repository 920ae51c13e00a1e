package io.foyer.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.foyer.core.internal.Types;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.text.ParseException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FormattingConversionServiceTest {

  interface Coded {
    String code();
  }

  enum Size implements Coded {
    SMALL,
    LARGE;

    @Override
    public String code() {
      return name().substring(0, 1);
    }
  }

  record Point(int x, int y) {}

  static class PointFormatter implements Formatter<Point> {
    @Override
    public Point parse(String text, Locale locale) throws ParseException {
      int x = text.indexOf('x');
      if (x < 0) {
        throw new ParseException(text, 0);
      }
      return new Point(
          Integer.parseInt(text.substring(0, x)), Integer.parseInt(text.substring(x + 1)));
    }

    @Override
    public String print(Point point, Locale locale) {
      return point.x() + "x" + point.y();
    }
  }

  static class ByCode implements ConverterFactory<String, Coded> {
    @Override
    public <T extends Coded> Converter<String, T> getConverter(Class<T> type) {
      return text ->
          Arrays.stream(type.getEnumConstants())
              .filter(c -> c.code().equals(text))
              .findAny()
              .orElseThrow();
    }
  }

  static class Semicolons implements Converter<String, List<String>> {
    @Override
    public List<String> convert(String text) {
      return List.of(text.split(";", -1));
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Shout {}

  static class Shouting implements AnnotationFormatterFactory<Shout> {
    @Override
    public Set<Class<?>> getFieldTypes() {
      return Set.of(String.class);
    }

    @Override
    public Printer<?> getPrinter(Shout annotation, Class<?> type) {
      return (value, locale) -> value.toString();
    }

    @Override
    public Parser<?> getParser(Shout annotation, Class<?> type) {
      return (text, locale) -> text.toUpperCase(locale);
    }
  }

  @Shout String loud;

  private final FormattingConversionService service = new FormattingConversionService();

  @Test
  void aFormatterReadsAndPrintsItsTypeAndListsOfIt() {
    service.addFormatter(new PointFormatter());
    assertThat(service.convert("3x4", Point.class)).isEqualTo(new Point(3, 4));
    assertThat(service.convert(" ", Point.class)).isNull();
    assertThat(service.convert(List.of(new Point(1, 2), new Point(3, 4)), String.class))
        .isEqualTo("1x2,3x4");
    assertThatThrownBy(() -> service.convert("3", Point.class))
        .isInstanceOf(ConversionFailedException.class)
        .hasRootCauseInstanceOf(ParseException.class);
  }

  @Test
  void theNewestConverterWinsEvenOverOneAlreadyUsed() {
    assertThat(service.convert("1", int.class)).isEqualTo(1);
    service.addConverter(String.class, Integer.class, text -> 2);
    service.addConverter(String.class, Integer.class, text -> 3);
    assertThat(service.convert("1", int.class)).isEqualTo(3);
  }

  @Test
  void aFactoryServesAFamilyOfTypesAndLeavesOtherEnumsAlone() {
    service.addConverterFactory(new ByCode());
    assertThat(service.convert("L", Size.class)).isEqualTo(Size.LARGE);
    assertThat(service.convert("MONDAY", DayOfWeek.class)).isEqualTo(DayOfWeek.MONDAY);
  }

  @Test
  void aConverterForAGenericTypeServesOnlyThoseTypeArguments() {
    service.addConverter(new Semicolons());
    assertThat(service.convert("a;b,c", TextConversionTest.type("words")))
        .isEqualTo(List.of("a", "b,c"));
    assertThat(service.convert("1,2", TextConversionTest.type("ids"))).isEqualTo(List.of(1, 2));
  }

  @Test
  void anAnnotationChoosesAFormat() throws Exception {
    service.addFormatterForFieldAnnotation(new Shouting());
    assertThat(service.convert("a", new TypeDescriptor(getClass().getDeclaredField("loud"))))
        .isEqualTo("A");
    assertThat(service.convert("a", String.class)).isEqualTo("a");
  }

  @Test
  void aRegistrarSetsTheDefaultFormatButYieldsToTheAnnotation() {
    DateTimeFormatterRegistrar registrar = new DateTimeFormatterRegistrar();
    registrar.setDateFormatter(DateTimeFormatter.BASIC_ISO_DATE);
    registrar.registerFormatters(service);
    LocalDate day = LocalDate.of(2021, 2, 1);
    assertThat(service.convert("20210201", LocalDate.class)).isEqualTo(day);
    assertThat(service.convert(day, String.class)).isEqualTo("20210201");
    assertThat(service.convert("01.02.2021", TextConversionTest.type("german"))).isEqualTo(day);
  }

  @Test
  void aDateFormatterServesEveryLegacyDate() {
    DateFormatterRegistrar registrar = new DateFormatterRegistrar();
    registrar.setFormatter(new DateFormatter("yyyy.MM.dd"));
    registrar.registerFormatters(service);
    assertThat(service.convert(service.convert("2021.02.01", Date.class), String.class))
        .isEqualTo("2021.02.01");
    assertThat(service.convert(service.convert("2021.02.01", Calendar.class), String.class))
        .isEqualTo("2021.02.01");
  }

  @Test
  void convertsBetweenValuesThatAreNotText() {
    assertThat(service.convert(7, Long.class)).isEqualTo(7L);
    assertThat(service.convert(List.of("1", 2), int[].class)).containsExactly(1, 2);
    assertThat(
            service.convert(
                Map.of("1", "2"),
                new TypeDescriptor(Types.parameterized(Map.class, Integer.class, Long.class))))
        .isEqualTo(Map.of(1, 2L));
    assertThatThrownBy(() -> service.convert(300, Byte.class))
        .isInstanceOf(ConversionFailedException.class);
  }

  @Test
  void aLambdaIsRefusedWithARemedy() {
    Converter<String, Integer> lambda = String::length;
    assertThatThrownBy(() -> service.addConverter(lambda))
        .hasMessage(
            "A lambda does not declare which types it converts. Write a class that implements Converter with type arguments, or name the types as you register it.");
  }

  @Test
  void aMissingConverterNamesBothTypes() {
    assertThatThrownBy(() -> service.convert("x", Runnable.class))
        .isInstanceOf(ConverterNotFoundException.class)
        .hasMessage(
            "No converter found capable of converting from type [java.lang.String] to type [java.lang.Runnable]");
  }
}
