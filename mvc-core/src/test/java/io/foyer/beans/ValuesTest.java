package io.foyer.beans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.foyer.annotation.PropertySource;
import io.foyer.annotation.Value;
import io.foyer.beans.internal.Container;
import io.foyer.io.Resource;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @TempDir Path folder;

  private static AnnotationConfigApplicationContext with(
      Map<String, String> properties, Class<?>... classes) {
    var context = new AnnotationConfigApplicationContext();
    Container.of(context).environment().override(properties);
    context.register(classes);
    context.refresh();
    return context;
  }

  record Text(@Value("${text}") @Nullable String value) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${a}-${a}|1-1",
        "${none:x:y}|x:y",
        "${none:${other:${a}}}|1",
        "${key${a}}|nested",
        "[${none:}]|[]",
        "\\${a}|${a}",
        "${open|${open",
        "#{1024 * 2}|2048",
        "#{(1 + ${a}) * -3 % 4}|-2",
        "#{10 - 2 - 3}s|5s",
        "#{4L * 1024 * 1024 * 1024}|4294967296",
        "${none:#{null}}|"
      })
  void placeholdersAndArithmeticAreResolved(String text, String expected) {
    assertThat(
            with(Map.of("text", text, "a", "1", "key1", "nested"), Text.class)
                .getBean(Text.class)
                .value())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "${text}|The property \"text\" refers to itself: text -> text.",
        "${shop.nmae}|The property \"shop.nmae\" is not set. Did you mean \"shop.name\"?",
        "#{1/0}|#{1/0} has no value: / by zero.",
        "#{shop.name}|#{shop.name} is not integer arithmetic, which is all that #{} holds. Use ${name} for a property, String[] for a list, or compute the value in a @Bean method."
      })
  void textThatCannotBeResolvedIsExplained(String text, String problem) {
    assertThat(Contexts.problems(() -> with(Map.of("text", text, "shop.name", "x"), Text.class)))
        .containsExactly("Text, parameter \"value\": " + problem);
  }

  static class Typed {
    @Value(" 7 ")
    int number;

    @Value("true")
    boolean flag;

    @Value("a, b")
    String[] array;

    @Value("1,2")
    List<Long> longs;

    @Value("MONDAY")
    DayOfWeek day;

    @Value("PT2M")
    Duration duration;

    @Value("UTF-16")
    Charset charset;

    @Value("java.util.Map.Entry")
    Class<?> type;

    @Value("classpath:io/foyer/beans/ValuesTest.class")
    Resource resource;

    @Value("classpath*:io/foyer/beans/ValuesT?st.cl*")
    Resource[] resources;

    @Value("/tmp/x")
    File file;

    @Value("a=1")
    Properties properties;
  }

  @Test
  void textIsConvertedToTheTypeOfItsTarget() throws IOException {
    Typed typed = Contexts.of(Typed.class).getBean(Typed.class);

    assertThat(
            List.of(
                typed.number,
                typed.flag,
                typed.longs,
                typed.day,
                typed.duration,
                typed.charset,
                typed.type,
                typed.file,
                typed.properties))
        .isEqualTo(
            List.of(
                7,
                true,
                List.of(1L, 2L),
                DayOfWeek.MONDAY,
                Duration.ofMinutes(2),
                StandardCharsets.UTF_16,
                Map.Entry.class,
                new File("/tmp/x"),
                Map.of("a", "1")));
    assertThat(typed.array).containsExactly("a", "b");
    assertThat(typed.resources).hasSize(1);
    assertThat(typed.resources[0].getFile()).isEqualTo(typed.resource.getFile());
  }

  record Port(@Value("eighty") int port, @Value("") long size) {}

  @Test
  void textOfTheWrongTypeIsAProblem() {
    assertThat(Contexts.problemsOf(Port.class))
        .containsExactly(
            "Port, parameter \"port\": \"eighty\" is not a valid int.",
            "Port, parameter \"size\": \"\" is not a valid long.");
  }

  @PropertySource("file:${dir}/first.properties")
  @PropertySource(
      value = {"file:${dir}/second.properties", "file:${dir}/absent.properties"},
      ignoreResourceNotFound = true)
  static class Sources {}

  @Test
  void aLaterFileOverridesAnEarlierOneAndSystemPropertiesOverrideBoth() throws IOException {
    Files.writeString(
        folder.resolve("first.properties"), "\uFEFFfoyer.a=Grüße\r\nfoyer.b=1\r\njava.version=0");
    Files.writeString(folder.resolve("second.properties"), "foyer.b=2 ", StandardCharsets.UTF_16);
    var context = with(Map.of("dir", folder.toString()), Sources.class);

    assertThat(Container.of(context).environment().startingWith("foyer."))
        .containsOnly(entry("foyer.a", "Grüße"), entry("foyer.b", "2 "));
    assertThat(context.getEnvironment().getProperty("foyer.b", int.class)).isEqualTo(2);
    assertThat(context.getEnvironment().getProperty("java.version"))
        .isEqualTo(System.getProperty("java.version"));
  }
}
